import type { Summary } from '#shared/model/summary.ts'
import { findTerm, type Term } from '#shared/model/term.ts'
import { isClosed, type Tracker } from '#shared/model/tracker.ts'
import { termsOf } from '#shared/operations/tracker/term-kinds.ts'
import { termIds } from '#shared/query/match-names.ts'

export type Tally = { all: number; closed: number }
export type CountedKind = keyof typeof IDS_IN

const IDS_IN = {
  status: ({ statusId }: Summary) => [statusId],
  label: ({ labelIds }: Summary) => labelIds,
  milestone: ({ milestoneId }: Summary) => (milestoneId ? [milestoneId] : []),
}

/** How many issues outside the trash each term has, with those of the terms that it replaced. One pass. */
export function countIssues(tracker: Tracker, kind: CountedKind, summaries: readonly Summary[]) {
  const terms: Term[] = termsOf(tracker, kind)
  const closedIds = termIds(tracker.statuses, isClosed)
  const own = new Map(terms.map(({ id }) => [id, { all: 0, closed: 0, lastIssue: '' }]))
  const tallies = new Map(terms.map(({ id }) => [id, own.get(findTerm(terms, id)?.id ?? id)]))
  for (const issue of summaries) {
    if (issue.deletedAt !== null) continue
    for (const id of IDS_IN[kind](issue)) {
      const tally = tallies.get(id)
      // An issue may hold both a label and the one that replaced it.
      if (!tally || tally.lastIssue === issue.id) continue
      tally.lastIssue = issue.id
      tally.all++
      if (closedIds.has(issue.statusId)) tally.closed++
    }
  }
  return ({ id }: Term): Tally => tallies.get(id) ?? { all: 0, closed: 0 }
}
