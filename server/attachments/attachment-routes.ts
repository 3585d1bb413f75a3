import { Hono } from 'hono'
import { isId } from '#shared/model/fields.ts'
import { ApiError } from '../http/api-error.ts'
import { type MemberEnv, requireRole } from '../members/require-role.ts'
import type { Services } from '../services.ts'
import { readAttachment } from '../store/attachments.ts'

export const attachmentRoutes = ({ pool }: Services) =>
  new Hono<MemberEnv>().get('/:id', requireRole(pool, 'viewer'), async (c) => {
    const id = c.req.param('id')
    const file = isId(id) ? await readAttachment(pool, c.var.tracker.id, id) : undefined
    if (!file) throw new ApiError(404, 'not-found', 'This tracker has no such attachment.')
    // By the cookie, so that the browser's cache gives it to no other account.
    return c.body(file.content, 200, {
      'Content-Type': file.type,
      'Cache-Control': 'private, max-age=31536000, immutable',
      Vary: 'Cookie',
    })
  })
