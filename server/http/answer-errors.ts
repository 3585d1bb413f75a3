import type { ErrorHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { TurnTimeout } from '../fairness/turns.ts'
import type { Services } from '../services.ts'
import { faultOf } from '../store/database-fault.ts'
import { ApiError, tooMany, Unavailable } from './api-error.ts'
import { diagnose, unavailableBecause } from './health.ts'

export function answerErrors(services: Services): ErrorHandler {
  const { pool, log } = services

  /** A lost connection does not say why it was lost. */
  const explainOutage = async () =>
    unavailableBecause(pool.watchdog.isFrozen ? 'frozen' : ((await diagnose(services)) ?? 'unreachable'))

  async function explain(error: Error): Promise<ApiError> {
    if (error instanceof Unavailable) return explainOutage()
    if (error instanceof ApiError) return error
    if (error instanceof HTTPException) return new ApiError(error.status, 'bad-request', error.message)
    if (error instanceof TurnTimeout) return tooMany('Too many requests are waiting ahead of this one.', 5)
    const fault = faultOf(error)
    if (fault) {
      log.warn({ err: error, fault }, 'The database is unavailable')
      return fault === 'unreachable' ? explainOutage() : unavailableBecause(fault)
    }
    log.error({ err: error }, 'A request failed')
    return new ApiError(500, 'internal', 'Something went wrong on the server. Its log has the details.')
  }

  return async (thrown, c) => {
    const { status, code, message, headers } = await explain(thrown)
    const error = { code, message }
    // better-auth's own clients look for the code and message at the top.
    const body = c.req.path.startsWith('/api/auth/') ? { error, ...error } : { error }
    return c.json(body, status, { 'Cache-Control': 'no-store', ...headers })
  }
}
