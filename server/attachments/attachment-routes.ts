import { type Context, Hono } from 'hono'
import { isId } from '#shared/model/fields.ts'
import { otherAccount } from '../accounts/require-account.ts'
import { ApiError, invalid } from '../http/api-error.ts'
import { type MemberEnv, requireRole } from '../members/require-role.ts'
import type { Services } from '../services.ts'
import { readStoredIds } from '../store/attachments.ts'
import { findFullQuota } from './quotas.ts'
import { fileReceiver } from './receive-file.ts'
import { fileSender } from './send-file.ts'

export function attachmentRoutes(services: Services) {
  const { pool, settings } = services
  const receiveFile = fileReceiver(services)
  const sendFile = fileSender(services)

  return (
    new Hono<MemberEnv>()
      // A device names its account, since the cookie may have passed to another (sync rule 13).
      .use((c, next) => {
        const { account = c.var.account.id } = c.req.query()
        if (account !== c.var.account.id) throw otherAccount()
        return next()
      })
      .get('/', requireRole(pool, 'viewer'), async (c) => {
        const owners = { trackerId: c.var.tracker.id, accountId: c.var.account.id }
        const bytes = plannedBytes(c)
        return c.json({
          ids: await readStoredIds(pool, owners.trackerId, namedIssue(c)),
          overQuota: bytes === undefined ? undefined : await findFullQuota(pool, settings, owners, bytes),
        })
      })
      .get('/:id', requireRole(pool, 'viewer'), (c) =>
        sendFile(c, { trackerId: c.var.tracker.id, id: c.req.param('id') }, c.var.account.id),
      )
      .put('/:id', requireRole(pool, 'editor'), async (c) => {
        const place = { trackerId: c.var.tracker.id, issueId: namedIssue(c), id: c.req.param('id') }
        await receiveFile(c, place, c.var.account.id)
        return c.json({ ids: await readStoredIds(pool, place.trackerId, place.issueId) })
      })
  )
}

function namedIssue(c: Context) {
  const { issue = '' } = c.req.query()
  if (!isId(issue))
    throw new ApiError(400, 'invalid', 'issue: Expected the issue’s UUID in the query string.')
  return issue
}

/** The size of an upload that the caller is about to begin, if they say so. */
function plannedBytes(c: Context) {
  const { bytes } = c.req.query()
  if (bytes === undefined) return undefined
  if (!/^\d{1,15}$/.test(bytes)) throw invalid('bytes', 'Expected the size of a file, as a whole number.')
  return Number(bytes)
}
