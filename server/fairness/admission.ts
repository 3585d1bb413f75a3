import { isIPv6 } from 'node:net'
import type { Context, MiddlewareHandler, Next } from 'hono'
import { createMiddleware } from 'hono/factory'
import type { AccountEnv } from '../accounts/require-account.ts'
import { tooMany } from '../http/api-error.ts'
import { addressOf } from '../http/client-address.ts'
import { discardBody } from '../http/read-body.ts'
import type { Settings } from '../settings.ts'
import { currentCaller, runAsCaller } from './caller.ts'
import { Rate } from './rate.ts'

/** Requests of one account or address that may be running or queued. */
export const MAX_OPEN_REQUESTS = 1000
export const FAILURES_A_MINUTE = 60

/** Decides whether a request may start. Those that do then queue for their caller's share of the database. */
export function createAdmission({ accountRate, addressRate, isAddressShared }: Settings) {
  const accounts = new Rate(accountRate)
  const addresses = new Rate(addressRate)
  const failures = new Rate(FAILURES_A_MINUTE)
  const open = new Map<string, number>()

  function spend(rate: Rate, key: string, who: string) {
    const seconds = rate.secondsToWait(key)
    if (seconds > 0) throw tooMany(`${who} is sending too many requests.`, seconds)
    rate.count(key)
  }

  /** Where everyone has the proxy's address, a rate for it would let one stranger shut out all the others. */
  function spendAnonymously(c: Context) {
    if (!isAddressShared) spend(addresses, networkOf(c), 'This address')
  }

  async function whileOpen(key: string, next: Next) {
    const count = open.get(key) ?? 0
    if (count >= MAX_OPEN_REQUESTS) throw tooMany('Too many of your requests are waiting.', 5)
    open.set(key, count + 1)
    try {
      await next()
    } finally {
      const left = (open.get(key) ?? 1) - 1
      if (left > 0) open.set(key, left)
      else open.delete(key)
    }
  }

  const anonymous = createMiddleware((c, next) => {
    spendAnonymously(c)
    return whileOpen(networkOf(c), next)
  })

  return {
    /** Comes before every route. */
    trackCaller: createMiddleware(async (c, next) => {
      await runAsCaller(networkOf(c), next)
      // A sender that is cut off while it uploads sees a broken connection, and never the 429.
      if (c.res.status === 429 && c.get('account')) await discardBody(c)
    }),

    /** For routes that need no account. */
    anonymous,

    /** For public routes that have no limit of their own on wrong guesses. */
    anonymousCountingFailures: createMiddleware(async (c, next) => {
      const seconds = isAddressShared ? 0 : failures.secondsToWait(networkOf(c))
      if (seconds > 0) throw tooMany('Too many requests from this address have failed.', seconds)
      await anonymous(c, next)
      if (c.res.status >= 400 && c.res.status < 500) failures.count(networkOf(c))
    }),

    /** Wraps a check of who is asking. A request that passes counts for its account, and any other for its address. */
    account: (identify: MiddlewareHandler<AccountEnv>) =>
      createMiddleware<AccountEnv>(async (c, next) => {
        const caller = currentCaller()
        if (!caller || caller.isAccount) return identify(c, next)
        try {
          return await identify(c, () => {
            caller.key = c.var.account.id
            caller.isAccount = true
            spend(accounts, caller.key, 'This account')
            return whileOpen(caller.key, next)
          })
        } catch (error) {
          if (!caller.isAccount) spendAnonymously(c)
          throw error
        }
      }),
  }
}

/** One IPv6 subscriber has a whole /64 to choose addresses from. */
function networkOf(c: Context): string {
  const address = addressOf(c)
  if (!isIPv6(address) || address.includes('.')) return address
  const [left = [], right = []] = address.split('::').map((part) => part.split(':').filter(Boolean))
  const zeros = Array.from({ length: 8 - left.length - right.length }, () => '0')
  return [...left, ...zeros, ...right].slice(0, 4).join(':')
}
