import { createHmac, timingSafeEqual } from 'node:crypto'
import type { Context } from 'hono'
import { getCookie } from 'hono/cookie'
import { unavailable } from '../http/api-error.ts'
import { readSessionsLasting } from '../store/sessions.ts'
import { shareReads } from '../store/share-reads.ts'
import type { Auth } from './auth.ts'

/**
 * Finds a session with nothing to be done about it, as nearly all are, in one query shared between requests.
 * Whatever this does not find is for better-auth to judge: to extend, to end or to turn away.
 */
export function plainSessions(auth: Auth) {
  const { database, session, secret } = auth.options
  const notDueMs = (session.expiresIn - session.updateAge) * 1000
  const read = shareReads((tokens: string[]) =>
    readSessionsLasting(database, tokens, new Date(Date.now() + notDueMs)),
  )

  return async (c: Context) => {
    const { authCookies } = await auth.$context
    const token = signedValue(getCookie(c, authCookies.sessionToken.name) ?? '', secret)
    if (!token) return undefined
    const sessions = await read(token).catch(() => {
      throw unavailable()
    })
    return sessions.get(token)
  }
}

function signedValue(cookie: string, secret: string) {
  const [value = ''] = cookie.split('.')
  const given = Buffer.from(cookie)
  const expected = Buffer.from(`${value}.${createHmac('sha256', secret).update(value).digest('base64')}`)
  return given.length === expected.length && timingSafeEqual(given, expected) ? value : undefined
}
