import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { currentCaller } from '../fairness/caller.ts'
import { Turns } from '../fairness/turns.ts'
import { ApiError, unavailable } from '../http/api-error.ts'
import { addressOf } from '../http/client-address.ts'
import { readJsonBytes } from '../http/read-body.ts'
import type { Auth } from './auth.ts'
import { ADDRESS_HEADER } from './limit-sign-ins.ts'
import { findSession } from './require-account.ts'

const INVALID_EMAIL = 'That is not a whole email address.'
const CLEARER: Record<string, string> = {
  INVALID_PASSWORD: 'That is not your current password.',
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: 'An account with this email already exists. Sign in instead.',
  INVALID_TOKEN: 'This link has expired or has been used. Ask for a new one.',
  PROVIDER_NOT_FOUND: 'That provider is not set up on this server, or the server cannot reach it.',
}

const HASHES_PASSWORD = /\/(email|change-password|reset-password)$/
/** Hashing fills the threads that also compress everyone's pulls, so one caller's waiting passwords queue here. */
const hashes = new Turns(4)

const readText = async (c: Context) => new TextDecoder().decode(await readJsonBytes(c))

/** Passes a request to better-auth, with `body` if given, and puts its failures into Cairn's terms. */
export async function askAuth(auth: Auth, c: Context, body?: object): Promise<Response> {
  let answer = await ask(auth, c, body)
  // A sign-up that lost the race to be first, or to use an email, gets its true answer the second time.
  if (isNotStored(answer)) answer = await ask(auth, c, body)
  if (answer instanceof Response) return withoutTokens(answer)

  // better-auth takes a failed look-up of the session for no session (fault 13).
  const isFalseAlarm = answer.code === 'UNAUTHORIZED' && (await findSession(auth, c.req.raw.headers)).response
  throw isFalseAlarm || isNotStored(answer) || answer.status >= 500 ? unavailable() : answer
}

const isNotStored = (answer: Response | ApiError) =>
  answer instanceof ApiError && answer.code === 'FAILED_TO_CREATE_USER'

async function ask(auth: Auth, c: Context, given?: object): Promise<Response | ApiError> {
  const { method, url } = c.req
  const headers = new Headers(c.req.raw.headers)
  headers.set(ADDRESS_HEADER, addressOf(c))
  const body = given ? JSON.stringify(given) : (method === 'POST' && (await readText(c))) || null
  const handle = () => auth.handler(new Request(url, { method, headers, body }))
  const response = await (HASHES_PASSWORD.test(c.req.path)
    ? hashes.run(currentCaller()?.key ?? '', handle)
    : handle())
  if (response.status < 400) return response

  const problem = (await response.json().catch(() => null)) as { code?: string; message?: string } | null
  const { code = 'bad-request', message = response.statusText } = problem ?? {}
  return new ApiError(
    response.status as ContentfulStatusCode,
    code,
    CLEARER[code] ?? message.replace(/^\[body\.email].*/, INVALID_EMAIL),
  )
}

/** better-auth repeats the session's token in its answers, where the page's script could read it. */
async function withoutTokens(response: Response): Promise<Response> {
  if (!response.ok) return response
  const json = JSON.stringify(await response.json(), (key, value) => (key === 'token' ? undefined : value))
  return new Response(json, response)
}
