import type { Issue } from '#shared/model/issue.ts'
import type { Notice } from './database.ts'
import { readNotices } from './notices.ts'
import { type IssueView, readIssue } from './read-issues.ts'
import type { Replica } from './replica.ts'

export type StandingNotice = { notice: Notice; view?: IssueView }

/** The notices that are still true, each with its issue as it is now. A change made here ends one before it syncs. */
export async function readStandingNotices(replica: Replica): Promise<StandingNotice[]> {
  function holds({ type }: Notice, { conflicts, deletedAt, purged }: Issue) {
    if (type === 'renumbered') return true
    return (
      !purged &&
      (type === 'conflict' ? conflicts.some(({ by }) => by === replica.actor.id) : deletedAt !== null)
    )
  }

  async function check(notice: Notice) {
    if (!notice.issueId) return [{ notice }]
    const view = await readIssue(replica, notice.trackerId, notice.issueId)
    return view && holds(notice, view.issue) ? [{ notice, view }] : []
  }
  return (await Promise.all((await readNotices(replica)).map(check))).flat()
}
