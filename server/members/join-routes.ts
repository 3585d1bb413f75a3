import { Hono, type MiddlewareHandler } from 'hono'
import { deleteCookie, setCookie } from 'hono/cookie'
import { personName, roleOf } from '#shared/model/person.ts'
import type { AccountEnv } from '../accounts/require-account.ts'
import { ApiError } from '../http/api-error.ts'
import type { Services } from '../services.ts'
import { type Queryable, transaction } from '../store/database.ts'
import { recordUse } from '../store/invitations.ts'
import { runAs } from '../sync/run-as.ts'
import { findInvitation, INVITATION_COOKIE, LAPSED } from './find-invitation.ts'

const COOKIE = { path: '/api/auth', httpOnly: true, sameSite: 'Lax', maxAge: 24 * 60 * 60 } as const

/** What the holder of an invitation link can do with it. */
export const joinRoutes = ({ pool }: Services, signedIn: MiddlewareHandler<AccountEnv>) =>
  new Hono<AccountEnv>()
    .get('/:token', async (c) => {
      const token = c.req.param('token')
      const { tracker, createdBy, role } = await requireInvitation(pool, token)
      setCookie(c, INVITATION_COOKIE, token, COOKIE)
      return c.json({ trackerName: tracker.name, invitedBy: personName(tracker.members, createdBy), role })
    })
    .post('/:token/accept', signedIn, async (c) => {
      const { account } = c.var
      const token = c.req.param('token')
      const trackerId = await transaction(pool, async (client) => {
        const { tracker, role, usedBy } = await requireInvitation(client, token)
        // Using a link again must not undo a removal or a change of role.
        if (usedBy.includes(account.id)) {
          if (roleOf(tracker.members, account.id)) return tracker.id
          throw new ApiError(404, 'not-found', 'You have used this invitation before. Ask for a new link.')
        }
        await runAs(client, account, { name: 'member.join', trackerId: tracker.id, args: { role } })
        await recordUse(client, token, account.id)
        return tracker.id
      })
      deleteCookie(c, INVITATION_COOKIE, COOKIE)
      return c.json({ trackerId })
    })

async function requireInvitation(database: Queryable, token: string) {
  const invitation = await findInvitation(database, token)
  if (invitation) return invitation
  throw new ApiError(404, 'not-found', LAPSED)
}
