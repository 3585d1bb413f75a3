import { type Issue, liveComments } from '#shared/model/issue.ts'
import { valueBefore } from '#shared/model/past-values.ts'
import { personName } from '#shared/model/person.ts'
import { findTerm } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { ReportView } from '#shared/protocol/reports.ts'

/** Built field by field, so that nothing else of the issue or the tracker can reach the reporter. */
export function reportView(tracker: Tracker, issue: Issue): ReportView {
  const nameOf = (person: string) => personName(tracker.members, person)
  const report = {
    id: issue.id,
    from: 'you' as const,
    name: nameOf(issue.author),
    text: firstBody(issue),
    at: issue.createdAt,
  }
  const messages = liveComments(issue)
    .filter(({ reporter }) => reporter)
    .map(({ id, reporter, author, body, createdAt }) => ({
      id,
      from: reporter === 'from' ? ('you' as const) : ('team' as const),
      name: nameOf(author),
      text: body,
      at: createdAt,
    }))
  return { trackerName: tracker.name, status: statusOf(tracker, issue), messages: [report, ...messages] }
}

/** The team may have added notes of its own to the description. */
const firstBody = ({ body, history }: Issue) => valueBefore(history, { field: 'body' }, body, 0) ?? ''

function statusOf(tracker: Tracker, issue: Issue): ReportView['status'] {
  const category = findTerm(tracker.statuses, issue.statusId)?.category
  if (tracker.deletedAt || issue.deletedAt || category === 'cancelled') return 'closed'
  if (category === 'done' || category === 'started') return category
  return issue.report?.accepted ? 'accepted' : 'received'
}
