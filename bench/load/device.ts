import { setTimeout as sleep } from 'node:timers/promises'
import type { Issue } from '#shared/model/issue.ts'
import type { Operation } from '#shared/operations/operation.ts'
import {
  type Cursor,
  PROTOCOL,
  type PullResponse,
  type PushResponse,
  SYNC_ROUTES,
} from '#shared/protocol/wire.ts'
import type { Connection } from './connection.ts'

const RETRY_MS = 500

/** What a device tells of its work. */
export type Observer = {
  answered(route: 'push' | 'pull', ms: number): void
  failed(): void
  received(issue: Issue): void
}

/** The app's sync loop with its store in memory: an outbox that is sent until it is answered, and a pull after each hint. */
export class Device {
  readonly accountId: string
  readonly issues = new Map<string, { version: number; doc: Issue }>()
  readonly cursors: Record<string, Cursor> = {}
  readonly #connection: Connection
  readonly #observer: Observer | undefined
  #outbox: Operation[] = []
  #isAskedAgain = false
  #running: Promise<void> | undefined

  constructor(accountId: string, connection: Connection, observer?: Observer) {
    this.accountId = accountId
    this.#connection = connection
    this.#observer = observer
  }

  get isIdle() {
    return !this.#running
  }

  send(operations: Operation[]) {
    this.#outbox.push(...operations)
    return this.sync()
  }

  /** Resolves once nothing is pending and a pull that began after this call has succeeded. */
  readonly sync = () => {
    this.#isAskedAgain = true
    this.#running ??= this.#run()
    return this.#running
  }

  async #run() {
    while (this.#isAskedAgain) {
      this.#isAskedAgain = false
      try {
        if (this.#outbox.length > 0) await this.#push()
        await this.#pull()
      } catch {
        this.#observer?.failed()
        this.#isAskedAgain = true
        await sleep(RETRY_MS, undefined, { ref: false })
      }
    }
    this.#running = undefined
  }

  async #push() {
    const heads = Object.fromEntries(Object.entries(this.cursors).map(([id, { head }]) => [id, head]))
    const { verdicts } = await this.#call<PushResponse>('push', {
      sentAt: Date.now(),
      heads,
      operations: this.#outbox,
    })
    // One that was not applied is dropped too, and so counts as lost.
    const answered = new Set(verdicts.map(({ id }) => id))
    this.#outbox = this.#outbox.filter(({ id }) => !answered.has(id))
  }

  async #pull() {
    const { streams, more } = await this.#call<PullResponse>('pull', { cursors: this.cursors })
    for (const page of streams.filter((stream) => stream.status === 'page')) {
      this.cursors[page.streamId] = page.cursor
      for (const record of page.issues) {
        this.issues.set(record.doc.id, record)
        this.#observer?.received(record.doc)
      }
    }
    this.#isAskedAgain ||= more
  }

  async #call<T>(route: 'push' | 'pull', body: object) {
    const start = performance.now()
    const request = { protocol: PROTOCOL, accountId: this.accountId, ...body }
    const answer = await this.#connection.post<T>(SYNC_ROUTES[route], request)
    this.#observer?.answered(route, performance.now() - start)
    return answer
  }
}
