import { type Context, Hono } from 'hono'
import { OPAQUE_TYPE } from '#shared/files/image-type.ts'
import { LIMITS } from '#shared/limits.ts'
import { isId } from '#shared/model/fields.ts'
import { otherAccount } from '../accounts/require-account.ts'
import { ApiError } from '../http/api-error.ts'
import { limitBody } from '../http/read-body.ts'
import { type MemberEnv, requireRole } from '../members/require-role.ts'
import type { Services } from '../services.ts'
import { readAttachment, readStoredIds } from '../store/attachments.ts'
import { receiveFile } from './receive-file.ts'

export const attachmentRoutes = ({ pool }: Services) =>
  new Hono<MemberEnv>()
    // A device names its account, since the cookie may have passed to another (sync rule 13).
    .use((c, next) => {
      const { account = c.var.account.id } = c.req.query()
      if (account !== c.var.account.id) throw otherAccount()
      return next()
    })
    .get('/', requireRole(pool, 'viewer'), async (c) =>
      c.json({ ids: await readStoredIds(pool, c.var.tracker.id, namedIssue(c)) }),
    )
    .get('/:id', requireRole(pool, 'viewer'), async (c) => {
      const id = c.req.param('id')
      const file = isId(id) ? await readAttachment(pool, c.var.tracker.id, id) : undefined
      if (!file) throw new ApiError(404, 'not-uploaded', 'This file has not been uploaded to this tracker.')
      // It stays out of the browser's cache, which no purge or sign-out could reach.
      return c.body(file.content, 200, {
        'Content-Type': file.type,
        'Content-Disposition': file.type === OPAQUE_TYPE ? 'attachment' : 'inline',
        ETag: `"${id}"`,
      })
    })
    .put(
      '/:id',
      requireRole(pool, 'editor'),
      limitBody('An attachment', LIMITS.attachmentBytes),
      async (c) => {
        const place = { trackerId: c.var.tracker.id, issueId: namedIssue(c), id: c.req.param('id') }
        await receiveFile(pool, place, Buffer.from(await c.req.arrayBuffer()))
        return c.json({ ids: await readStoredIds(pool, place.trackerId, place.issueId) })
      },
    )

function namedIssue(c: Context) {
  const { issue = '' } = c.req.query()
  if (!isId(issue))
    throw new ApiError(400, 'invalid', 'issue: Expected the issue’s UUID in the query string.')
  return issue
}
