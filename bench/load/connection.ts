import { once } from 'node:events'
import { Agent, type IncomingMessage, request } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'

const TIMEOUT_MS = 30_000
const RECONNECT_MS = 2000

export type Connection = ReturnType<typeof connect>

/** A device's sockets. This is node:http because `fetch` would take more of the machine than the servers do. */
export function connect(serverUrl: string, cookie: string) {
  const agent = new Agent({ keepAlive: true })
  const headers = { Cookie: cookie, 'Content-Type': 'application/json' }
  let isClosed = false

  async function send(path: string, body?: object) {
    const sent = request(serverUrl + path, {
      method: body ? 'POST' : 'GET',
      headers,
      agent,
      timeout: TIMEOUT_MS,
    })
    sent.on('timeout', () => sent.destroy()).on('error', () => {})
    const [answer] = (await once(sent.end(body && JSON.stringify(body)), 'response')) as [IncomingMessage]
    if (answer.statusCode === 200) return answer
    throw new Error(`${path} answered ${answer.resume().statusCode}.`)
  }

  async function hear(onHint: () => void) {
    for await (const text of await send(SYNC_ROUTES.events)) if (text.includes('event: change')) onHint()
  }

  return {
    post: async <T>(path: string, body: object) => (await json(await send(path, body))) as T,
    /** Until closed, and as the app does: a stream that breaks is itself a hint, and is opened again. */
    async listen(onHint: () => void) {
      while (!isClosed) {
        await hear(onHint).catch(() => {})
        if (!isClosed) onHint()
        await sleep(RECONNECT_MS, undefined, { ref: false })
      }
    },
    close() {
      isClosed = true
      agent.destroy()
    },
  }
}
