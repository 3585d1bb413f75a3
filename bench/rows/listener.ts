import { once } from 'node:events'
import { Agent, type IncomingMessage, request } from 'node:http'
import { json } from 'node:stream/consumers'
import { type Cursor, PROTOCOL, type PullResponse, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import type { ApiClient } from '../../e2e/support/api-client.ts'

/**
 * A member's device that is up to date, and pulls on each hint. It uses node:http, since 200 of these share the
 * cores with what is measured, and fetch takes several times the CPU.
 */
export class Listener {
  /** How many changed issues it has been sent. */
  received = 0
  failure: unknown
  readonly #serverUrl: string
  readonly #member: ApiClient
  readonly #agent = new Agent({ keepAlive: true })
  readonly #cursors: Record<string, Cursor> = {}
  #pulls = Promise.resolve()
  #isPullQueued = false

  constructor(serverUrl: string, member: ApiClient) {
    this.#serverUrl = serverUrl
    this.#member = member
  }

  async start() {
    // The least that the server will send tells where each stream stands.
    for (let more = true; more; ) {
      const answer = await this.#pull(1)
      for (const stream of answer.streams) {
        if (stream.status !== 'page') continue
        const { head } = stream.cursor
        this.#cursors[stream.streamId] = { version: head.version, head }
      }
      more = answer.more
    }
    const events = await this.#call(SYNC_ROUTES.events)
    events.on('error', () => {})
    events.on('data', (chunk) => String(chunk).includes('event: change') && this.#onHint())
  }

  /** Once it has no pull under way. */
  settled = () => this.#pulls
  stop = () => this.#agent.destroy()

  #onHint() {
    if (this.#isPullQueued) return
    this.#isPullQueued = true
    this.#pulls = this.#pulls
      .then(async () => {
        this.#isPullQueued = false
        for (const stream of (await this.#pull()).streams) {
          if (stream.status !== 'page') continue
          this.#cursors[stream.streamId] = stream.cursor
          this.received += stream.issues.length
        }
      })
      .catch((error) => {
        this.failure = error
      })
  }

  async #pull(pageChars?: number) {
    const body = { protocol: PROTOCOL, accountId: this.#member.id, cursors: this.#cursors, pageChars }
    return (await json(await this.#call(SYNC_ROUTES.pull, body))) as PullResponse
  }

  async #call(path: string, body?: object) {
    const { name, value } = this.#member.cookie()
    const headers = {
      Cookie: `${name}=${value}`,
      Origin: this.#serverUrl,
      'Content-Type': 'application/json',
    }
    const sent = request(this.#serverUrl + path, {
      method: body ? 'POST' : 'GET',
      headers,
      agent: this.#agent,
    })
    const [response] = (await once(sent.end(JSON.stringify(body)), 'response')) as [IncomingMessage]
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`)
    return response
  }
}
