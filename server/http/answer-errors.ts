import type { ErrorHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { Log } from '../log.ts'
import { isOutage } from '../store/database.ts'
import { ApiError, unavailable } from './api-error.ts'

export function answerErrors(log: Log): ErrorHandler {
  function explain(error: Error): ApiError {
    if (error instanceof ApiError) return error
    if (error instanceof HTTPException) return new ApiError(error.status, 'bad-request', error.message)
    if (isOutage(error)) {
      log.warn({ err: error }, 'The database is unavailable')
      return unavailable()
    }
    log.error({ err: error }, 'A request failed')
    return new ApiError(500, 'internal', 'Something went wrong on the server. Its log has the details.')
  }

  return (thrown, c) => {
    const { status, code, message, headers } = explain(thrown)
    const error = { code, message }
    // better-auth's own clients look for the code and message at the top.
    const body = c.req.path.startsWith('/api/auth/') ? { error, ...error } : { error }
    return c.json(body, status, { 'Cache-Control': 'no-store', ...headers })
  }
}
