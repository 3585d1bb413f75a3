import { Hono } from 'hono'
import { compress } from 'hono/compress'
import type pg from 'pg'
import { createAuth } from './accounts/auth.ts'
import { authRoutes } from './accounts/auth-routes.ts'
import { requireAccount } from './accounts/require-account.ts'
import { answerErrors } from './http/answer-errors.ts'
import { notFound } from './http/api-error.ts'
import { appFiles } from './http/app-files.ts'
import { logRequests } from './http/log-requests.ts'
import { refuseForeignWrites } from './http/refuse-foreign-writes.ts'
import { securityHeaders } from './http/security-headers.ts'
import type { Log } from './log.ts'
import type { Settings } from './settings.ts'
import type { Changes } from './store/changes.ts'
import { ping } from './store/database.ts'
import { syncRoutes } from './sync/sync-routes.ts'

type Dependencies = { pool: pg.Pool; changes: Changes; settings: Settings; log: Log }

export async function createApp({ pool, changes, settings, log }: Dependencies) {
  const auth = await createAuth(pool, settings, log)

  const api = new Hono()
    .use(refuseForeignWrites(settings.publicUrl))
    .use(async (c, next) => {
      await next()
      if (!c.res.headers.has('Cache-Control')) c.header('Cache-Control', 'no-store')
    })
    .get('/health', async (c) => {
      await ping(pool)
      return c.json({ status: 'ok' })
    })
    .route('/auth', authRoutes(auth))
    .use('/sync/*', requireAccount(auth))
    .route('/sync', syncRoutes({ pool, changes }))
    .all('*', nothingHere)

  return new Hono()
    .onError(answerErrors(log))
    .use(logRequests(log), securityHeaders(settings.publicUrl), compress())
    .route('/api', api)
    .route('/', appFiles(settings.appDir))
    .all('*', nothingHere)
}

function nothingHere(): never {
  throw notFound()
}
