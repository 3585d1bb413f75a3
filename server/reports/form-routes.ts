import { Hono } from 'hono'
import { LIMITS } from '#shared/limits.ts'
import { isId } from '#shared/model/fields.ts'
import { newReportSchema, reportPath } from '#shared/protocol/reports.ts'
import { findFullQuota } from '../attachments/quotas.ts'
import { ApiError } from '../http/api-error.ts'
import { bufferInTurn } from '../http/buffer-in-turn.ts'
import { addressOf } from '../http/client-address.ts'
import { limitRate } from '../http/limit-rate.ts'
import { readBody } from '../http/read-body.ts'
import type { Services } from '../services.ts'
import type { Queryable } from '../store/database.ts'
import { readIssues } from '../store/issues.ts'
import { hasReporters, readReporterByToken } from '../store/reporters.ts'
import { readTracker } from '../store/streams.ts'
import { fileReport, idFrom, readScreenshot } from './file-report.ts'

const windowSeconds = 60 * 60
const FROM_ONE_ADDRESS = 10
const TO_ONE_TRACKER = 60

/** The public form. Until an owner turns it on, it answers as if the tracker did not exist. */
export const formRoutes = ({ pool, settings, log }: Services) =>
  new Hono()
    .get('/:trackerId', async (c) => {
      const { name } = await requireForm(pool, c.req.param('trackerId'))
      return c.json({ trackerName: name, sendsEmail: settings.smtpUrl !== undefined })
    })
    .post(
      '/:trackerId/reports',
      // The body is read only if it can matter. A form that is now off still acknowledges a report that it has.
      async (c, next) => {
        const trackerId = c.req.param('trackerId')
        if (!isId(trackerId) || !(await hasReporters(pool, trackerId))) await requireForm(pool, trackerId)
        await next()
      },
      // Base 64 takes a third more room than the file.
      bufferInTurn({ what: 'A report with its screenshot', maxBytes: LIMITS.screenshotBytes * 1.5 }, log),
      async (c) => {
        const { website, ...report } = await readBody(c, newReportSchema)
        const received = c.json({ path: reportPath(report.token) }, 201)
        if (await readReporterByToken(pool, report.token)) return received

        const trackerId = c.req.param('trackerId')
        // After a restore, a member's device may have brought the issue back without its reporter.
        const [issue] = report.isRepeat
          ? await readIssues(pool, trackerId, [idFrom(report.token, 'issue')])
          : []
        if (issue?.purged) throw new ApiError(410, 'erased', 'The team has erased this report.')
        await requireForm(pool, trackerId)
        // A robot is told that it succeeded, and so learns nothing.
        if (website) return received
        const screenshot = report.screenshot ? readScreenshot(report.screenshot) : undefined
        if (!issue)
          await limitRate(pool, 'reports', [
            { subject: ['reports to', trackerId], attempts: TO_ONE_TRACKER, windowSeconds },
            ...(settings.isAddressShared
              ? []
              : [{ subject: ['reports from', addressOf(c)], attempts: FROM_ONE_ADDRESS, windowSeconds }]),
          ])
        // A repeat is sent with nobody there to take a picture out, and the report matters more.
        const isLeftOut =
          report.isRepeat &&
          screenshot &&
          (await findFullQuota(pool, settings, { trackerId }, screenshot.content.length))
        await fileReport({ pool, settings }, trackerId, report, isLeftOut ? undefined : screenshot)
        return received
      },
    )

async function requireForm(database: Queryable, trackerId: string) {
  const tracker = await readTracker(database, trackerId)
  if (tracker?.takesReports && !tracker.deletedAt) return tracker
  throw new ApiError(404, 'not-found', 'This form is not taking reports.')
}
