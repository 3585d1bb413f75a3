import type { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type pg from 'pg'
import { DatabaseFault, type Fault, faultOf } from './database-fault.ts'
import { type Deadlines, probeDatabase } from './probe-database.ts'

const TICK_MS = 500
/** A query or a connection that is silent for this long is a reason to probe. */
const SUSPICIOUS_MS = 1000
/** However often health is asked for, probes start no closer together than this. */
const PROBE_GAP_MS = 200
/** A nearly full disk still has room for the probe, so a write that found none counts for this long. */
const DISK_FULL_MS = 10_000

type Watched = { pid: number; traffic: number; quietSince: number; timesMissing: number }

/**
 * A frozen database sends no error, and TCP takes hours to give up. So when a query is slow, this asks the database
 * how it is, and fails the queries that will never be answered. One that is merely long or waits for a lock goes on.
 */
export class Watchdog {
  readonly #pool: pg.Pool
  readonly #deadlines: Deadlines
  readonly #connections = new Map<pg.ClientBase, Watched>()
  readonly #connecting = new Map<(error: Error) => void, number>()
  readonly #ticker = setInterval(() => this.#tick(), TICK_MS).unref()
  #check: Promise<Fault | undefined> | undefined
  #probedAt = Number.NEGATIVE_INFINITY
  #diskFullAt = Number.NEGATIVE_INFINITY
  #isFrozen = false

  constructor(pool: pg.Pool, deadlines: Deadlines) {
    this.#pool = pool
    this.#deadlines = deadlines
    pool.on('release', (error) => {
      if (faultOf(error) === 'out-of-disk') this.#diskFullAt = performance.now()
    })
  }

  get isFrozen() {
    return this.#isFrozen
  }

  watch(client: pg.ClientBase, pid: number) {
    this.#connections.set(client, { pid, traffic: 0, quietSince: performance.now(), timesMissing: 0 })
    client.once('end', () => this.#connections.delete(client))
  }

  /** Fails at once while the database is frozen, and as soon as it is found to be. */
  connect(connect: () => Promise<pg.PoolClient>): Promise<pg.PoolClient> {
    return new Promise((resolve, reject) => {
      if (this.#isFrozen) return reject(new DatabaseFault('frozen'))
      this.#connecting.set(reject, performance.now())
      connect().then(
        (client) => (this.#connecting.delete(reject) ? resolve(client) : client.release()),
        (error) => this.#connecting.delete(reject) && reject(error),
      )
    })
  }

  /** What is wrong with the database, if anything. Calls that overlap share one probe. */
  check(): Promise<Fault | undefined> {
    this.#check ??= this.#probe().finally(() => {
      this.#check = undefined
    })
    return this.#check
  }

  #tick() {
    if (this.#pool.ended) return clearInterval(this.#ticker)
    const now = performance.now()
    for (const [client, watched] of this.#connections) {
      const { bytesRead, bytesWritten } = socketOf(client)
      const traffic = bytesRead + bytesWritten
      if (traffic !== watched.traffic || !awaitsAnswer(client))
        Object.assign(watched, { traffic, quietSince: now, timesMissing: 0 })
    }
    const waitingSince = [...this.#connections.values()].map(({ quietSince }) => quietSince)
    const [connectingSince = now] = this.#connecting.values()
    const isSuspicious = now - Math.min(connectingSince, ...waitingSince) >= SUSPICIOUS_MS
    if ((isSuspicious || this.#isFrozen) && now - this.#probedAt >= SUSPICIOUS_MS) void this.check()
  }

  async #probe(): Promise<Fault | undefined> {
    const gapMs = this.#probedAt + PROBE_GAP_MS - performance.now()
    if (gapMs > 0) await sleep(gapMs)
    this.#probedAt = performance.now()
    const readBefore = new Map(
      [...this.#connections.keys()].map((client) => [client, socketOf(client).bytesRead]),
    )
    const { fault, working, hasStuckCommit } = await probeDatabase(this.#pool.options, this.#deadlines)

    // A database that answered others meanwhile is slow, or froze only just now. The next probe will tell.
    const hasAnswered = [...readBefore].some(([client, bytes]) => socketOf(client).bytesRead > bytes)
    this.#isFrozen = fault === 'frozen' && !hasAnswered
    if (this.#isFrozen) this.#failEverything()
    else this.#failLostConnections(working)

    if (hasStuckCommit) return 'frozen'
    return fault ?? (performance.now() - this.#diskFullAt < DISK_FULL_MS ? 'out-of-disk' : undefined)
  }

  #failEverything() {
    for (const client of this.#connections.keys()) socketOf(client).destroy(new DatabaseFault('frozen'))
    for (const reject of this.#connecting.keys()) reject(new DatabaseFault('frozen'))
    this.#connecting.clear()
  }

  /** After a failover or a network fault, a connection can wait for an answer that no backend is working on. */
  #failLostConnections(working: number[] | undefined) {
    if (!working) return
    for (const [client, watched] of this.#connections) {
      const isSilent = this.#probedAt - watched.quietSince >= this.#deadlines.silenceMs
      // Once is not enough: the answer may have been on its way.
      if (isSilent && !working.includes(watched.pid) && ++watched.timesMissing === 2)
        socketOf(client).destroy(new DatabaseFault('unreachable'))
    }
  }
}

const socketOf = (client: pg.ClientBase) => (client as pg.Client).connection.stream as Socket

const awaitsAnswer = (client: pg.ClientBase) => 'readyForQuery' in client && !client.readyForQuery
