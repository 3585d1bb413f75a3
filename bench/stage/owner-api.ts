import { randomUUID } from 'node:crypto'
import { type Intent, toOperation } from '#shared/operations/intent.ts'
import { PROTOCOL, pushResponseSchema, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import type { Stage } from './stage.ts'

/** Calls Cairn's server as the tracker's owner, in the session that was kept with the data. */
export async function ownerApi(stage: Stage) {
  const { url } = await stage.server('cairn')
  const { ownerId: id, cookie } = stage.site
  const headers = {
    Cookie: `${cookie.name}=${cookie.value}`,
    Origin: url,
    'Content-Type': 'application/json',
  }

  async function call(path: string, init?: RequestInit): Promise<unknown> {
    const response = await fetch(url + path, { headers, ...init })
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`)
    return response.json()
  }

  const post = (path: string, body: object) => call(path, { method: 'POST', body: JSON.stringify(body) })

  async function push(...intents: Intent[]) {
    const at = Date.now()
    const operations = intents.map((intent) => toOperation(intent, { id: randomUUID(), at, actorId: id }))
    const body = { protocol: PROTOCOL, accountId: id, sentAt: at, heads: {}, operations }
    const { verdicts } = pushResponseSchema.parse(await post(SYNC_ROUTES.push, body))
    const failed = verdicts.find(({ status }) => status !== 'applied')
    if (failed) throw new Error(`The server answered ${JSON.stringify(failed)}`)
  }

  return { id, get: call, post, push }
}
