import { createMiddleware } from 'hono/factory'
import { hasRole, type Role, roleOf } from '#shared/model/person.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { AccountEnv } from '../accounts/require-account.ts'
import { ApiError } from '../http/api-error.ts'
import type { Queryable } from '../store/database.ts'
import { readTracker } from '../store/streams.ts'

export type MemberEnv = AccountEnv & { Variables: { tracker: Tracker } }

/** Sets `c.var.tracker` from the path. Someone who is not a member cannot tell that it exists. */
export const requireRole = (database: Queryable, needed: Role) =>
  createMiddleware<MemberEnv>(async (c, next) => {
    const tracker = await readTracker(database, c.req.param('trackerId') ?? '')
    const role = tracker ? roleOf(tracker.members, c.var.account.id) : null
    if (!tracker || !role)
      throw new ApiError(404, 'not-found', 'There is no such tracker, or it is not yours to see.')
    if (!hasRole(role, needed)) throw new ApiError(403, 'forbidden', `Only an ${needed} can do this.`)
    c.set('tracker', tracker)
    await next()
  })
