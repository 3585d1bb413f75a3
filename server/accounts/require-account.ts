import { isAPIError } from 'better-auth/api'
import { createMiddleware } from 'hono/factory'
import { ApiError, unavailable } from '../http/api-error.ts'
import type { Auth } from './auth.ts'
import { plainSessions } from './plain-sessions.ts'

export type Account = { id: string; name: string; email: string }
export type AccountEnv = { Variables: { account: Account; sessionId: string; keyId?: string } }

export const signedOut = () => new ApiError(401, 'signed-out', 'Sign in to continue.')

export const otherAccount = () =>
  new ApiError(401, 'other-account', 'Another account is signed in on this browser.')

/** Sets `c.var.account` or answers 401, and passes on the cookie of a session that has just been extended. */
export function requireAccount(auth: Auth) {
  const findPlain = plainSessions(auth)
  return createMiddleware<AccountEnv>(async (c, next) => {
    const plain = await findPlain(c)
    if (plain) {
      c.set('account', plain.account)
      c.set('sessionId', plain.sessionId)
      return next()
    }

    const { response: session, headers } = await findSession(auth, c.req.raw.headers)
    if (!session) throw signedOut()
    const { id, name, email } = session.user
    c.set('account', { id, name, email })
    c.set('sessionId', session.session.id)
    await next()
    // A route that has replaced the session has the last word.
    if (c.res.headers.get('Set-Cookie')?.includes('session_token=')) return
    for (const cookie of headers.getSetCookie()) c.header('Set-Cookie', cookie, { append: true })
  })
}

/** A session that cannot be looked up is not a session that has ended (fault 13). */
export const findSession = (auth: Auth, headers: Headers) =>
  auth.api
    .getSession({ headers, returnHeaders: true })
    // A database that takes no writes cannot extend the session, which is valid all the same.
    .catch(() => auth.api.getSession({ headers, returnHeaders: true, query: { disableRefresh: true } }))
    .catch((error) => {
      throw isAPIError(error) && error.status === 'UNAUTHORIZED' ? signedOut() : unavailable()
    })
