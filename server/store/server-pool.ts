import pg from 'pg'
import { type Caller, currentCaller } from '../fairness/caller.ts'
import { Turns } from '../fairness/turns.ts'
import type { Deadlines } from './probe-database.ts'
import { Watchdog } from './watchdog.ts'

/** How many of the pool's connections each may hold. The rest of its requests queue, and hold none. */
export const SHARES = {
  pool: 10,
  readsOfAccount: 2,
  /** Many people can be behind one address. */
  readsOfAddress: 4,
  writesOfCaller: 3,
  /** One has the stream's lock, and one is ready to take it. */
  writesToStream: 2,
  /** Writes can wait for locks, so some connections are kept for reads. */
  writes: 7,
}

export const DEADLINES: Deadlines = { answerMs: 3000, silenceMs: 8000 }

/**
 * A server that loses power keeps its locks until PostgreSQL notices, which by default takes two hours. It may also
 * have been waiting for a lock, and get it after falling silent. `lock_timeout` bounds that, so that with the
 * default deadlines every lock is free within 25 seconds, however many servers fall silent together.
 */
const timeouts = ({ silenceMs }: Deadlines) => `
  SET idle_in_transaction_session_timeout = ${silenceMs}; SET lock_timeout = ${silenceMs * 2};
  SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3`

type Callback = (error: Error | undefined, client: pg.PoolClient | undefined, release: () => void) => void

/** A pool that gives each caller a share of its connections, and never waits for a database that is frozen. */
export class ServerPool extends pg.Pool {
  readonly watchdog: Watchdog
  readonly #readsOfAccount = new Turns(SHARES.readsOfAccount, { oldestFirst: true })
  readonly #readsOfAddress = new Turns(SHARES.readsOfAddress, { oldestFirst: true })
  readonly #writesOfCaller = new Turns(SHARES.writesOfCaller, { oldestFirst: true })
  readonly #writesOfCallerToStream = new Turns(SHARES.writesToStream)
  readonly #writesToStream = new Turns(SHARES.writesToStream)
  readonly #writes = new Turns(SHARES.writes)

  constructor(config: pg.PoolConfig, deadlines: Deadlines) {
    super({
      ...config,
      max: SHARES.pool,
      onConnect: async (client) => {
        await config.onConnect?.(client)
        await client.query(timeouts(deadlines))
        this.watchdog.watch(client, (await client.query('SELECT pg_backend_pid() AS pid')).rows[0].pid)
      },
    })
    this.watchdog = new Watchdog(this, deadlines)
  }

  /** `query` and better-auth come through here too. */
  override connect(): Promise<pg.PoolClient>
  override connect(callback: Callback): void
  override connect(callback?: Callback): Promise<pg.PoolClient> | undefined {
    const connecting = this.#connectInTurn(({ key, isAccount }) => [
      [isAccount ? this.#readsOfAccount : this.#readsOfAddress, key],
    ])
    if (!callback) return connecting
    connecting.then(
      (client) => callback(undefined, client, client.release),
      (error) => callback(error, undefined, () => {}),
    )
  }

  /** For a transaction that writes. A caller first queues behind its own writes, so others' come in between. */
  connectToWrite(streamId?: string): Promise<pg.PoolClient> {
    return this.#connectInTurn(({ key }) => {
      const anyWrite: [Turns, string][] = [
        [this.#writesOfCaller, key],
        [this.#writes, 'all'],
      ]
      if (streamId === undefined) return anyWrite
      return [
        [this.#writesOfCallerToStream, `${key} ${streamId}`],
        [this.#writesToStream, streamId],
        ...anyWrite,
      ]
    })
  }

  async #connectInTurn(queuesOf: (caller: Caller) => [Turns, key: string][]) {
    const caller = currentCaller()
    // A request that holds a connection does not queue for another, or it could be waiting for itself.
    const queues = caller?.connections === 0 ? queuesOf(caller) : []
    const turns: (() => void)[] = []
    const endTurns = () => {
      for (const end of turns) end()
    }
    try {
      for (const [queue, key] of queues) turns.push(await queue.take(key))
      const client = await this.watchdog.connect(() => super.connect())
      const { release } = client
      if (caller) caller.connections++
      client.release = (error) => {
        release(error)
        if (caller) caller.connections--
        endTurns()
      }
      return client
    } catch (error) {
      endTurns()
      throw error
    }
  }
}
