import { type Context, Hono } from 'hono'
import { getCookie } from 'hono/cookie'
import * as z from 'zod/mini'
import { idSchema } from '#shared/model/fields.ts'
import type { SignInOptions } from '#shared/protocol/accounts.ts'
import { emailSchema } from '#shared/protocol/invitations.ts'
import { ApiError } from '../http/api-error.ts'
import { addressOf } from '../http/client-address.ts'
import { limitRate } from '../http/limit-rate.ts'
import { limitBody, readBody } from '../http/read-body.ts'
import { findInvitation, INVITATION_COOKIE } from '../members/find-invitation.ts'
import type { Services } from '../services.ts'
import { hasAccounts } from '../store/accounts.ts'
import { accountProofs, PROOF_COOKIE } from './account-proof.ts'
import { askAuth } from './ask-auth.ts'
import type { Auth } from './auth.ts'
import { limitPasswordChecks } from './limit-sign-ins.ts'
import { listProviders } from './providers.ts'
import { type AccountEnv, requireAccount } from './require-account.ts'

const HOUR_SECONDS = 60 * 60

const path = z.optional(z.string())
/** better-auth would also take further scopes, or an ID token in place of the visit to the provider. */
const visitSchema = z.object({
  provider: z.string(),
  callbackURL: z._default(path, '/'),
  errorCallbackURL: path,
})
const changeSchema = z.object({ currentPassword: z.string(), newPassword: z.string() })
const identitySchema = z.object({ id: idSchema, email: z.string() })
const signedInSchema = z.object({ user: identitySchema })

const ACCOUNT_LOST =
  'The server was restored from a backup that is older than your account. Sign up again in this browser with the same email, and your work carries on.'

export const limitAccountBody = limitBody('A request about an account', 64 * 1024)

/** Those of better-auth's routes that Cairn uses. Its others cannot be reached. */
export function authRoutes(auth: Auth, { pool, settings }: Services) {
  const signedIn = requireAccount(auth)
  const pass = (c: Context) => askAuth(auth, c)
  const visitProvider = async (c: Context) =>
    askAuth(auth, c, { ...(await readBody(c, visitSchema)), disableRedirect: true })

  const proofs = accountProofs(pool, auth.options.secret, settings.publicUrl)

  /** Whoever the answer names as signed in also gets the proof of their account. */
  async function passAndProve(c: Context) {
    const response = await pass(c)
    const user = signedInSchema.safeParse(response.ok && (await response.clone().json())).data?.user
    if (user) response.headers.append('Set-Cookie', proofs.grant(user))
    return response
  }

  async function explainLostAccount(c: Context, error: unknown): Promise<never> {
    if (!(error instanceof ApiError && error.code === 'INVALID_EMAIL_OR_PASSWORD')) throw error
    const email = identitySchema.shape.email.safeParse((await c.req.json().catch(() => null))?.email).data
    const isLost = email && (await proofs.lostAccountId(getCookie(c, PROOF_COOKIE), email))
    throw isLost ? new ApiError(401, 'account-lost', ACCOUNT_LOST) : error
  }

  async function needsInvitation(token: string | undefined) {
    if (settings.signUp === 'open' || !(await hasAccounts(pool))) return false
    return !(token && (await findInvitation(pool, token)))
  }

  return new Hono<AccountEnv>()
    .use(limitAccountBody)
    .get('/options', async (c) =>
      c.json<SignInOptions>({
        providers: listProviders(settings),
        sendsEmail: settings.smtpUrl !== undefined,
        needsInvitation: await needsInvitation(getCookie(c, INVITATION_COOKIE)),
      }),
    )
    .get('/get-session', passAndProve)
    .post('/sign-up/email', passAndProve)
    .post('/sign-in/email', (c) => passAndProve(c).catch((error) => explainLostAccount(c, error)))
    .post('/sign-out', async (c) => {
      const response = await pass(c)
      response.headers.append('Set-Cookie', proofs.withdraw())
      return response
    })
    .post('/account-state', async (c) => {
      const identity = await readBody(c, identitySchema)
      const proof = getCookie(c, PROOF_COOKIE)
      const state = await proofs.stateOf(proof, identity)
      // A browser that was shut out on purpose must not get back in by way of a later restore.
      if ((state === 'exists' || state === 'deleted') && proofs.proves(proof, identity))
        c.header('Set-Cookie', proofs.withdraw())
      return c.json({ state })
    })
    .post('/update-user', pass)
    .post('/sign-in/social', visitProvider)
    .post('/link-social', visitProvider)
    .get('/callback/:provider', pass)
    .post('/change-password', signedIn, async (c) => {
      const body = await readBody(c, changeSchema)
      await limitPasswordChecks(pool, c.var.account.id)
      return askAuth(auth, c, { ...body, revokeOtherSessions: true })
    })
    .post('/request-password-reset', async (c) => {
      if (!settings.smtpUrl)
        throw new ApiError(
          400,
          'no-email',
          'This server sends no email. Its administrator can run “cairn reset-password”.',
        )
      const { email } = await readBody(c, z.object({ email: emailSchema }))
      // Counted alike whether or not there is such an account.
      await limitRate(pool, 'requests to reset a password', [
        { subject: ['reset', email.toLowerCase()], attempts: 3, windowSeconds: HOUR_SECONDS },
        {
          subject: ['reset from', addressOf(c)],
          attempts: settings.isAddressShared ? 200 : 20,
          windowSeconds: HOUR_SECONDS,
        },
      ])
      return askAuth(auth, c, { email })
    })
    .post('/reset-password', pass)
}
