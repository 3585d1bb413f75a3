import type { PackedSummary } from '#client/store/pack-text.ts'
import { allIssues, readIssues } from '#client/store/read-issues.ts'
import type { Replica } from '#client/store/replica.ts'
import { TrackerIndex } from '#client/store/tracker-index.ts'
import type { Issue } from '#shared/model/issue.ts'
import { difference } from '#shared/model/summary-list.ts'

const ISSUES_PER_READ = 500

export type IssueFollower = {
  put(issues: Issue[]): void
  remove(id: string): void
  /** All that the device holds has been handed over, for now. */
  caughtUp(): void
}

/** Hands over every issue of a tracker, and then each one that changes. Ends only by throwing. */
export async function followIssues(replica: Replica, trackerId: string, follower: IssueFollower) {
  const index = new TrackerIndex(replica, trackerId)

  // The summaries are read before the rows, so a change that lands in between is read again, never missed.
  let seen = await nextSummaries(index)
  for await (const issues of allIssues(replica, trackerId)) follower.put(issues)

  for (;;) {
    follower.caughtUp()
    const before = seen
    seen = await nextSummaries(index, before)

    const { added, removed } = difference(before, seen)
    const changed = added.map(({ id }) => id)
    const kept = new Set(changed)
    for (const { id } of removed) if (!kept.has(id)) follower.remove(id)
    for (let start = 0; start < changed.length; start += ISSUES_PER_READ) {
      follower.put(await readIssues(replica, trackerId, changed.slice(start, start + ISSUES_PER_READ)))
    }
  }
}

async function nextSummaries(index: TrackerIndex, seen?: readonly PackedSummary[]) {
  const state = await index.when(({ summaries, loaded, error }) => error || (loaded && summaries !== seen))
  if (state.error) throw state.error
  return state.summaries
}
