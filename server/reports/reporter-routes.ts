import { Hono } from 'hono'
import { isId } from '#shared/model/fields.ts'
import { personName } from '#shared/model/person.ts'
import { newAnswerSchema } from '#shared/protocol/reports.ts'
import { ApiError } from '../http/api-error.ts'
import { limitRate } from '../http/limit-rate.ts'
import { limitBody, readBody } from '../http/read-body.ts'
import type { Services } from '../services.ts'
import { type Queryable, transaction } from '../store/database.ts'
import { readIssues } from '../store/issues.ts'
import { readReporterByToken } from '../store/reporters.ts'
import { readTracker } from '../store/streams.ts'
import { runAs } from '../sync/run-as.ts'
import { idFrom } from './file-report.ts'
import { reportView } from './report-view.ts'

const ANSWERS_AN_HOUR = 20

/** What the holder of a report's private link can do. Links outlast the form being turned off. */
export const reporterRoutes = ({ pool }: Services) =>
  new Hono()
    .get('/:token', async (c) => {
      const { tracker, issue } = await requireReport(pool, c.req.param('token'))
      return c.json(reportView(tracker, issue))
    })
    .post('/:token/answers', limitBody('An answer', 128 * 1024), async (c) => {
      const token = c.req.param('token')
      const { tracker, issue } = await requireReport(pool, token)
      const { id, text, isRepeat } = await readBody(c, newAnswerSchema)
      const commentId = idFrom(token, id)
      if (issue.comments.some((comment) => comment.id === commentId))
        return c.json({ ...reportView(tracker, issue), answerId: commentId }, 201)

      if (issue.deletedAt || tracker.deletedAt)
        throw new ApiError(409, 'closed', 'This report is closed to further answers.')
      await limitRate(pool, 'answers', [
        { subject: ['answers to', token], attempts: ANSWERS_AN_HOUR, windowSeconds: 3600 },
      ])
      const actor = { id: issue.author, name: personName(tracker.members, issue.author) }
      const intent = {
        name: 'comment.answer',
        trackerId: tracker.id,
        issueId: issue.id,
        args: { commentId, body: text },
      } as const
      await transaction(pool, (client) => runAs(client, actor, intent, commentId, { isRepeat }), {
        streamId: tracker.id,
      })
      const { issue: answered } = await requireReport(pool, token)
      return c.json({ ...reportView(tracker, answered), answerId: commentId }, 201)
    })

async function requireReport(database: Queryable, token: string) {
  const reporter = isId(token) ? await readReporterByToken(database, token) : undefined
  const tracker = reporter && (await readTracker(database, reporter.trackerId))
  const [issue] = reporter ? await readIssues(database, reporter.trackerId, [reporter.issueId]) : []
  if (tracker && issue) return { tracker, issue }
  throw new ApiError(404, 'not-found', 'There is no report at this link. Check that you have all of it.')
}
