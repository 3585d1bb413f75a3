import type { HttpBindings } from '@hono/node-server'
import { type Context, Hono } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { ApiError, notFound, unavailable } from '../http/api-error.ts'
import { limitBody } from '../http/read-body.ts'
import type { Auth } from './auth.ts'
import { ADDRESS_HEADER } from './limit-sign-ins.ts'
import { findSession } from './require-account.ts'

const MAX_BODY_BYTES = 64 * 1024

/** There are no bindings when the app is called without a port. */
type Env = { Bindings: HttpBindings }

/** better-auth's routes, with its failures put into Cairn's terms. */
export function authRoutes(auth: Auth) {
  const limit = limitBody('A request about an account', MAX_BODY_BYTES)
  return new Hono<Env>().on(['GET', 'POST'], '*', limit, async (c) => {
    let answer = await ask(auth, c)
    // A sign-up that lost the race to be first, or to use an email, gets its true answer the second time.
    if (isNotStored(answer)) answer = await ask(auth, c)
    if (answer instanceof Response) return answer

    // better-auth takes a failed look-up of the session for no session (fault 13).
    const isFalseAlarm =
      answer.code === 'UNAUTHORIZED' && (await findSession(auth, c.req.raw.headers)).response
    throw isFalseAlarm || isNotStored(answer) || answer.status >= 500 ? unavailable() : answer
  })
}

const isNotStored = (answer: Response | ApiError) =>
  answer instanceof ApiError && answer.code === 'FAILED_TO_CREATE_USER'

async function ask(auth: Auth, c: Context<Env>): Promise<Response | ApiError> {
  const headers = new Headers(c.req.raw.headers)
  headers.set(ADDRESS_HEADER, c.env?.incoming.socket.remoteAddress ?? '')
  const body = c.req.method === 'POST' ? (await c.req.text()) || null : null
  const response = await auth.handler(new Request(c.req.url, { method: c.req.method, headers, body }))
  if (response.status < 400) return response
  if (response.status === 404) throw notFound()

  const problem = (await response.json().catch(() => null)) as { code?: string; message?: string } | null
  const { code = 'bad-request', message = response.statusText } = problem ?? {}
  return new ApiError(response.status as ContentfulStatusCode, code, message)
}
