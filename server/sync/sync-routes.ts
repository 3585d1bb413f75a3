import { type Context, Hono } from 'hono'
import type * as z from 'zod/mini'
import { LIMITS } from '#shared/limits.ts'
import { healRequestSchema, pullRequestSchema, pushRequestSchema } from '#shared/protocol/wire.ts'
import { type AccountEnv, otherAccount } from '../accounts/require-account.ts'
import { heal } from '../healing/heal.ts'
import { loadSeals } from '../healing/seals.ts'
import { limitBody, readBody } from '../http/read-body.ts'
import type { Services } from '../services.ts'
import { streamEvents } from './events.ts'
import { createPull } from './pull.ts'
import { push } from './push.ts'
import { queuePulls } from './queue-pulls.ts'
import { sendJson } from './send-json.ts'

export async function syncRoutes({ pool, changes, log }: Services) {
  const seals = await loadSeals(pool)
  const pull = queuePulls(createPull(pool, seals))
  return new Hono<AccountEnv>()
    .use(limitBody('A sync request', LIMITS.pushBytes))
    .post('/push', async (c) => {
      const sender = { actor: c.var.account }
      return sendJson(c, [
        JSON.stringify(await push({ pool, log }, sender, await readOwn(c, pushRequestSchema))),
      ])
    })
    .post('/pull', async (c) => sendJson(c, await pull(await readOwn(c, pullRequestSchema))))
    .post('/heal', async (c) =>
      c.json(await heal({ pool, log }, seals, c.var.account, await readOwn(c, healRequestSchema))),
    )
    .get('/events', (c) => streamEvents(c, changes))
}

/** The cookie may have passed to another account since the device's database was opened (sync rule 13). */
async function readOwn<T extends { accountId: string }>(c: Context<AccountEnv>, schema: z.ZodMiniType<T>) {
  const request = await readBody(c, schema, LIMITS.pushValues)
  if (request.accountId === c.var.account.id) return request
  throw otherAccount()
}
