import { verifyPassword } from 'better-auth/crypto'
import { Hono } from 'hono'
import { isId } from '#shared/model/fields.ts'
import { type AccountDetails, deleteAccountSchema } from '#shared/protocol/accounts.ts'
import { ApiError } from '../http/api-error.ts'
import { readBody } from '../http/read-body.ts'
import { withdrawEverywhere } from '../members/memberships.ts'
import type { Services } from '../services.ts'
import {
  deleteAccount,
  deleteSession,
  disconnectProvider,
  readSessions,
  readWaysIn,
} from '../store/accounts.ts'
import { transaction } from '../store/database.ts'
import { limitAccountBody } from './auth-routes.ts'
import { limitPasswordChecks } from './limit-sign-ins.ts'
import type { AccountEnv } from './require-account.ts'

/** The signed-in account's own affairs. better-auth's routes for these name a session by its token. */
export const accountRoutes = ({ pool }: Services) =>
  new Hono<AccountEnv>()
    .get('/', async (c) => {
      const { account, sessionId } = c.var
      const { passwordHash, providerIds } = await readWaysIn(pool, account.id)
      const sessions = await readSessions(pool, account.id, sessionId)
      return c.json<AccountDetails>({ hasPassword: Boolean(passwordHash), providerIds, sessions })
    })
    .delete('/', limitAccountBody, async (c) => {
      const { id } = c.var.account
      const { password = '' } = await readBody(c, deleteAccountSchema)
      const { passwordHash: hash } = await readWaysIn(pool, id)
      if (hash) {
        await limitPasswordChecks(pool, id)
        if (!(await verifyPassword({ hash, password })))
          throw new ApiError(400, 'wrong-password', 'That is not your password.')
      }
      await transaction(pool, async (client) => {
        await withdrawEverywhere(client, id)
        await deleteAccount(client, c.var.account)
      })
      return c.json({ id })
    })
    .delete('/sessions/:id', async (c) => {
      const id = c.req.param('id')
      if (isId(id) && (await deleteSession(pool, c.var.account.id, id))) return c.json({ id })
      throw new ApiError(404, 'not-found', 'That session has already ended.')
    })
    .delete('/providers/:id', async (c) => {
      const id = c.req.param('id')
      if (!(await readWaysIn(pool, c.var.account.id)).providerIds.includes(id))
        throw new ApiError(404, 'not-found', 'That provider is not connected to your account.')
      if (await disconnectProvider(pool, c.var.account.id, id)) return c.json({ id })
      throw new ApiError(409, 'last-way-in', 'This is your only way to sign in, so it stays connected.')
    })
