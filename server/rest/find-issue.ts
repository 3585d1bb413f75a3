import { isId } from '#shared/model/fields.ts'
import type { Issue } from '#shared/model/issue.ts'
import { ApiError } from '../http/api-error.ts'
import type { Queryable } from '../store/database.ts'
import { readIssueByNumber, readIssues } from '../store/issues.ts'
import type { Call } from './endpoint.ts'

export async function findIssue(
  database: Queryable,
  trackerId: string,
  numberOrId: string,
): Promise<Issue | undefined> {
  if (/^\d{1,15}$/.test(numberOrId)) return readIssueByNumber(database, trackerId, Number(numberOrId))
  return isId(numberOrId) ? (await readIssues(database, trackerId, [numberOrId]))[0] : undefined
}

export async function issueOfPath(database: Queryable, c: Call): Promise<Issue> {
  const issue = await findIssue(database, c.var.tracker.id, c.req.param('numberOrId') ?? '')
  if (!issue || issue.purged) throw new ApiError(404, 'not-found', 'This tracker has no such issue.')
  if (issue.movedTo) {
    const { trackerId, issueId } = issue.movedTo
    throw new ApiError(404, 'moved', `It has moved to /trackers/${trackerId}/issues/${issueId}.`)
  }
  if (issue.deletedAt) throw new ApiError(404, 'not-found', 'This issue is in the trash.')
  return issue
}
