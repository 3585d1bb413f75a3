import { betterAuth } from 'better-auth'
import type pg from 'pg'
import type { Log } from '../log.ts'
import type { Settings } from '../settings.ts'
import { loadSecret } from '../store/secrets.ts'
import { accountHooks } from './account-hooks.ts'
import { accountProofs } from './account-proof.ts'
import { ADDRESS_HEADER, limitSignIns } from './limit-sign-ins.ts'
import { passwordOptions } from './password-options.ts'
import { logDiscoveryFailure, providerOptions } from './providers.ts'

const DAY_SECONDS = 24 * 60 * 60

export type Auth = Awaited<ReturnType<typeof createAuth>>

export async function createAuth(pool: pg.Pool, settings: Settings, log: Log) {
  const { publicUrl, signUp } = settings
  const secret = await loadSecret(pool, 'auth')
  return betterAuth({
    appName: 'Cairn',
    database: pool,
    secret,
    baseURL: publicUrl,
    emailAndPassword: passwordOptions(pool),
    ...providerOptions(settings),
    verification: { storeIdentifier: 'hashed' },
    session: { expiresIn: 90 * DAY_SECONDS, updateAge: DAY_SECONDS },
    user: { additionalFields: { isAdministrator: { type: 'boolean', defaultValue: false, input: false } } },
    databaseHooks: { user: accountHooks(pool, signUp, accountProofs(pool, secret, publicUrl)) },
    hooks: limitSignIns(pool, settings),
    // Its own limiter counts successes too, and goes by forwarding headers.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    onAPIError: { throw: true, errorURL: '/sign-in' },
    logger: {
      level: 'error',
      // Its messages can quote an address or a link, so only the error behind one is kept.
      log(_level, message, err) {
        if (err instanceof Error) log.warn({ err }, 'An account request failed')
        else logDiscoveryFailure(log, message)
      },
    },
    advanced: {
      cookiePrefix: 'cairn',
      useSecureCookies: publicUrl?.startsWith('https:') ?? false,
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER] },
      database: { generateId: 'uuid', validateSchema: false },
      // refuseForeignWrites does this for all of /api. Redirect targets are still checked here.
      disableCSRFCheck: true,
      disableOriginCheck: false,
    },
  })
}
