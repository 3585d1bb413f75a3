import type { MiddlewareHandler } from 'hono'
import { createMiddleware } from 'hono/factory'
import { ApiError } from '../http/api-error.ts'
import { readKeyHolder } from '../store/api-keys.ts'
import type { Queryable } from '../store/database.ts'
import type { AccountEnv } from './require-account.ts'

/** Takes an API key in place of a session. Other schemes are left alone, since a proxy may use one of its own. */
export const acceptKey = (database: Queryable, otherwise: MiddlewareHandler<AccountEnv>) =>
  createMiddleware<AccountEnv>(async (c, next) => {
    const token = /^Bearer\b(.*)/i.exec(c.req.header('Authorization') ?? '')?.[1]
    if (token === undefined) return otherwise(c, next)
    const holder = await readKeyHolder(database, token.trim())
    if (!holder)
      throw new ApiError(
        401,
        'signed-out',
        'This API key is not valid. It may have been revoked, which a password reset does too.',
      )
    const { keyId, ...account } = holder
    c.set('account', account)
    c.set('keyId', keyId)
    await next()
  })
