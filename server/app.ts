import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { acceptKey } from './accounts/accept-key.ts'
import { accountRoutes } from './accounts/account-routes.ts'
import { createAuth } from './accounts/auth.ts'
import { authRoutes } from './accounts/auth-routes.ts'
import { lostTrackerRoutes } from './accounts/lost-tracker-routes.ts'
import { requireAccount } from './accounts/require-account.ts'
import { attachmentRoutes } from './attachments/attachment-routes.ts'
import { createAdmission } from './fairness/admission.ts'
import { answerErrors } from './http/answer-errors.ts'
import { notFound } from './http/api-error.ts'
import { appFiles } from './http/app-files.ts'
import { findAddress } from './http/client-address.ts'
import { diagnose, unavailableBecause } from './http/health.ts'
import { logRequests } from './http/log-requests.ts'
import { refuseForeignWrites } from './http/refuse-foreign-writes.ts'
import { securityHeaders } from './http/security-headers.ts'
import { unsubscribeRoutes } from './mail/unsubscribe-routes.ts'
import { invitationRoutes } from './members/invitation-routes.ts'
import { joinRoutes } from './members/join-routes.ts'
import { formRoutes } from './reports/form-routes.ts'
import { reporterRoutes } from './reports/reporter-routes.ts'
import { restRoutes } from './rest/rest-routes.ts'
import type { Services } from './services.ts'
import { syncRoutes } from './sync/sync-routes.ts'

const PUBLIC_PATHS = [
  '/v1/openapi.json',
  '/v1/invitations/*',
  '/v1/forms/*',
  '/v1/reports/*',
  '/v1/unsubscribe/*',
]

export async function createApp(services: Services) {
  const { pool, settings, log } = services
  const auth = await createAuth(pool, settings, log)
  const admit = createAdmission(settings)
  const hasSession = requireAccount(auth)
  const signedIn = admit.account(hasSession)
  const known = admit.account(acceptKey(pool, hasSession))

  const api = new Hono()
    .use(refuseForeignWrites(settings.publicUrl), findAddress(settings.proxyHops), admit.trackCaller)
    .use(async (c, next) => {
      await next()
      if (!c.res.headers.has('Cache-Control')) c.header('Cache-Control', 'no-store')
    })
    .get('/health', async (c) => {
      const fault = await diagnose(services)
      if (fault) throw unavailableBecause(fault)
      return c.json({ status: 'ok' })
    })
    .use('/auth/*', admit.anonymous)
    .on('ALL', PUBLIC_PATHS, admit.anonymousCountingFailures)
    .route('/auth', authRoutes(auth, services))
    .use('/v1/account/*', signedIn)
    .route('/v1/account', accountRoutes(services))
    .route('/v1/account/lost-trackers', lostTrackerRoutes(services))
    .use('/sync/*', known)
    .route('/sync', await syncRoutes(services))
    .route('/v1', restRoutes(services, known))
    .use('/v1/trackers/*', known)
    .route('/v1/trackers/:trackerId/invitations', invitationRoutes(services))
    .route('/v1/trackers/:trackerId/attachments', attachmentRoutes(services))
    .route('/v1/invitations', joinRoutes(services, signedIn))
    .route('/v1/forms', formRoutes(services))
    .route('/v1/reports', reporterRoutes(services))
    .route('/v1/unsubscribe', await unsubscribeRoutes(services))
    .all('*', nothingHere)

  return new Hono()
    .onError(answerErrors(services))
    .use(logRequests(log), securityHeaders(settings.publicUrl), compress())
    .route('/api', api)
    .route('/', appFiles(settings.appDir))
    .all('*', nothingHere)
}

function nothingHere(): never {
  throw notFound()
}
