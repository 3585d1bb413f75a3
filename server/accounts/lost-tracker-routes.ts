import { Hono } from 'hono'
import { isId } from '#shared/model/fields.ts'
import { roleOf } from '#shared/model/person.ts'
import { createTracker } from '#shared/operations/tracker/create-tracker.ts'
import type { Whereabouts } from '#shared/protocol/accounts.ts'
import { possibleIdsOf, uploadIdOf } from '#shared/recovery/upload-ids.ts'
import { cleanJson } from '#shared/text/clean-text.ts'
import { notFound } from '../http/api-error.ts'
import { limitBody, readBody } from '../http/read-body.ts'
import type { Services } from '../services.ts'
import { type Queryable, transaction } from '../store/database.ts'
import { lockStream, readRoot } from '../store/streams.ts'
import { runAs } from '../sync/run-as.ts'
import type { AccountEnv } from './require-account.ts'

/** For a device that holds a copy of a tracker which the server does not show to its account. */
export const lostTrackerRoutes = ({ pool }: Services) =>
  new Hono<AccountEnv>()
    .get('/:id', async (c) => c.json(await locate(pool, c.req.param('id'), c.var.account.id)))
    // Makes an empty tracker for the device to fill, unless someone has been quicker.
    .post('/:id', limitBody('A tracker’s name and statuses', 1024 * 1024), async (c) => {
      const { account } = c.var
      const args = cleanJson(await readBody(c, createTracker.args))
      const { trackerId, access } = await locate(pool, c.req.param('id'), account.id)
      if (access === 'absent') {
        await transaction(
          pool,
          async (client) => {
            if (await lockStream(client, trackerId)) return
            await runAs(client, account, { name: 'tracker.create', trackerId, args })
          },
          { streamId: trackerId },
        )
      }
      return c.json(await locate(pool, c.req.param('id'), account.id))
    })

/** Someone who is not a member learns only that the id is taken, which trying to create it would tell them too. */
async function locate(database: Queryable, lostId: string, accountId: string): Promise<Whereabouts> {
  if (!isId(lostId)) throw notFound()
  let found: Whereabouts = { trackerId: uploadIdOf(lostId), access: 'absent' }
  for (const trackerId of possibleIdsOf(lostId)) {
    const root = await readRoot(database, trackerId)
    if (root?.kind !== 'tracker') continue
    if (!root.purged && roleOf(root.members, accountId)) return { trackerId, access: 'member' }
    if (found.access === 'absent') found = { trackerId, access: root.purged ? 'erased' : 'needs-invitation' }
  }
  return found
}
