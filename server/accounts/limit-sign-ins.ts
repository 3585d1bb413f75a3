import { createAuthMiddleware, isAPIError } from 'better-auth/api'
import { ApiError } from '../http/api-error.ts'
import { limitRate } from '../http/limit-rate.ts'
import type { Settings } from '../settings.ts'
import type { Queryable } from '../store/database.ts'
import { countAttempt, forgetAttempts, type RateLimit, secondsToWait } from '../store/rate-limits.ts'

/** How better-auth learns the client's address. The server overwrites whatever a client sends in it. */
export const ADDRESS_HEADER = 'x-cairn-address'

const SIGN_IN = '/sign-in/email'
const windowSeconds = 15 * 60

type Attempt = { body?: { email?: unknown }; headers?: Headers }

const limitsFor = (email: string, headers: Headers | undefined): [own: RateLimit, anywhere: RateLimit] => [
  { subject: ['sign-in', email, headers?.get(ADDRESS_HEADER)], attempts: 10, windowSeconds },
  { subject: ['sign-in as', email], attempts: 50, windowSeconds },
]

/** Whoever resets a password has often just used up their guesses. */
export async function forgiveSignIns(database: Queryable, email: string, headers: Headers | undefined) {
  for (const limit of limitsFor(email, headers)) await forgetAttempts(database, limit)
}

/** A browser that was left signed in must not be a way to guess the password. */
export const limitPasswordChecks = (database: Queryable, accountId: string) =>
  limitRate(database, 'tries of your password', [
    { subject: ['password of', accountId], attempts: 10, windowSeconds },
  ])

/** better-auth's hooks for limiting wrong passwords. */
export function limitSignIns(database: Queryable, { isAddressShared }: Settings) {
  function limitsOf({ body, headers }: Attempt): [own: RateLimit, ...wider: RateLimit[]] {
    const email = typeof body?.email === 'string' ? body.email.toLowerCase() : ''
    const address = headers?.get(ADDRESS_HEADER)
    return [
      ...limitsFor(email, headers),
      // Where all share an address, one person's guesses would shut everyone out.
      ...(isAddressShared ? [] : [{ subject: ['sign-in from', address], attempts: 100, windowSeconds }]),
    ]
  }

  async function enforce(limits: RateLimit[]) {
    const seconds = await secondsToWait(database, limits)
    if (seconds === 0) return
    const minutes = Math.ceil(seconds / 60)
    const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`
    throw new ApiError(429, 'TOO_MANY_ATTEMPTS', `Too many failed sign-ins. Try again in ${wait}.`, {
      'Retry-After': String(seconds),
    })
  }

  return {
    before: createAuthMiddleware(async (request) => {
      if (request.path === SIGN_IN) await enforce(limitsOf(request))
    }),
    after: createAuthMiddleware(async (request) => {
      if (request.path !== SIGN_IN) return
      const limits = limitsOf(request)
      const { returned, newSession } = request.context
      if (isAPIError(returned) && returned.status === 'UNAUTHORIZED') await countAttempt(database, limits)
      // Guesses sent all at once pass the first check together. Past the limit, none learns if it was right.
      await enforce(limits)
      if (newSession) await forgetAttempts(database, limits[0])
    }),
  }
}
