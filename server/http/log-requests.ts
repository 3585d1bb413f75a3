import { createMiddleware } from 'hono/factory'
import { routePath } from 'hono/route'
import type { Log } from '../log.ts'

/** Logs the route's pattern and not the URL, whose path may hold a token and whose query holds searches. */
export const logRequests = (log: Log) =>
  createMiddleware(async (c, next) => {
    const start = performance.now()
    await next()
    const { status } = c.res
    const ms = Math.round(performance.now() - start)
    log[status >= 500 ? 'warn' : 'debug'](
      { method: c.req.method, route: routePath(c), status, ms },
      'Request',
    )
  })
