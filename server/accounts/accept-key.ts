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
    const account = await readKeyHolder(database, token.trim())
    if (!account)
      throw new ApiError(401, 'signed-out', 'This API key is not valid. It may have been revoked.')
    c.set('account', account)
    await next()
  })
