import type { BetterAuthOptions } from 'better-auth'
import type pg from 'pg'
import { PASSWORD_CHARS } from '#shared/protocol/accounts.ts'
import { queueLetter } from '../mail/letter.ts'
import { keepOnlyPassword } from '../store/accounts.ts'
import { transaction } from '../store/database.ts'
import { forgiveSignIns } from './limit-sign-ins.ts'

export const passwordOptions = (pool: pg.Pool): BetterAuthOptions['emailAndPassword'] => ({
  enabled: true,
  minPasswordLength: PASSWORD_CHARS.min,
  maxPasswordLength: PASSWORD_CHARS.max,
  resetPasswordTokenExpiresIn: 60 * 60,
  revokeSessionsOnPasswordReset: true,
  // The link that better-auth offers follows the Host header. The mailer builds its own from the settings.
  sendResetPassword: ({ user, token }) =>
    queueLetter(pool, { type: 'password-reset', to: user.email, token }),
  async onPasswordReset({ user }, request) {
    await transaction(pool, (client) => keepOnlyPassword(client, user.id))
    await forgiveSignIns(pool, user.email, request?.headers)
  },
})
