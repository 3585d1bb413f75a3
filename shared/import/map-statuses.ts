import { groupBy } from '../group-by.ts'
import { findTermByName, liveTerms } from '../model/term.ts'
import type { Status, StatusCategory } from '../model/tracker.ts'
import { fold } from '../text/fold.ts'
import type { ImportData, ImportStatus, SourceIssue } from './neutral.ts'
import type { ImportOptions, StatusMapping } from './options.ts'

const EXAMPLES = 10

export const closes = (category: StatusCategory) => category === 'done' || category === 'cancelled'

const nameOf = ({ statusName, status }: SourceIssue) =>
  statusName ?? (closes(status) ? (status === 'done' ? 'Closed' : 'Not planned') : 'Open')

/** “To Do” is “Todo”, and “Canceled” is “Cancelled”. */
const spelling = (name: string) =>
  fold(name)
    .replace(/[\s_-]|\.$/g, '')
    .replace('canceled', 'cancelled')

/** The files' statuses, the most used first, each with the tracker's status that it becomes. */
export function mapStatuses(issues: SourceIssue[], present: Status[], options: ImportOptions) {
  const chosen = new Map(Object.entries(options.statuses ?? {}).map(([name, to]) => [spelling(name), to]))
  const unknown: string[] = []
  const statuses = Array.from(
    groupBy(issues, (issue) => spelling(nameOf(issue))),
    ([key, group]): ImportStatus => {
      const [issue] = group as [SourceIssue]
      const wanted = chosen.get(key) ?? defaultFor(issue, liveTerms(present))
      const existing = findTermByName(present, wanted.name)
      const { name, category } = existing ?? wanted
      if (issue.isStatusUnknown && !existing && !chosen.has(key)) unknown.push(`“${name}”`)
      return { name: nameOf(issue), count: group.length, mapping: { name, category }, isNew: !existing }
    },
  ).sort((a, b) => b.count - a.count)

  const names = `${unknown.slice(0, EXAMPLES).join(', ')}${unknown.length > EXAMPLES ? ', …' : ''}`
  const warning = `The files do not say whether these statuses are open or closed, so they are taken as open: ${names}.`
  return { statuses, warnings: unknown.length > 0 ? [warning] : [] }
}

/** An open issue never lands in a closed status, or the reverse, because of a name. */
function defaultFor(
  { statusName, isStatusUnknown, status: category }: SourceIssue,
  present: Status[],
): StatusMapping {
  const alike = present.filter((status) => closes(status.category) === closes(category))
  if (!statusName) return alike.find((status) => status.category === category) ?? (alike[0] as Status)
  const namesake = (isStatusUnknown ? present : alike).find(
    ({ name }) => spelling(name) === spelling(statusName),
  )
  const suffix = findTermByName(present, statusName) ? ` (${closes(category) ? 'closed' : 'open'})` : ''
  return namesake ?? { name: statusName + suffix, category }
}

export function mappedStatuses({ statuses }: Pick<ImportData, 'statuses'>) {
  const mappings = new Map(statuses.map(({ name, mapping }) => [spelling(name), mapping]))
  return (issue: SourceIssue) => mappings.get(spelling(nameOf(issue))) as StatusMapping
}
