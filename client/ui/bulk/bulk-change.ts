import { dayAt } from '#shared/model/day.ts'
import type { Priority } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm, type Term } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { Intent } from '#shared/operations/intent.ts'
import type { SetChange } from '../pickers/picker-props.ts'

export type BulkChange =
  | { type: 'status'; value: string }
  | { type: 'priority'; value: Priority }
  | { type: 'milestone' | 'due'; value: string | null }
  | ({ type: 'labels' | 'assignees' } & SetChange)
  | { type: 'delete' | 'restore' }

export type Property = Exclude<BulkChange['type'], 'delete' | 'restore'>

export const nounFor = (type: BulkChange['type']) => (type === 'due' ? 'due date' : type)

const dueOn = ({ dueAt }: Summary) => (dueAt === undefined ? null : dayAt(dueAt))

/** Reads a property as the screen shows it: through replaced terms, and without deleted ones. */
function readerOf(property: Property, tracker: Tracker): (issue: Summary) => readonly string[] {
  if (property === 'priority') return ({ priority }) => [priority]
  if (property === 'assignees') return ({ assignees }) => assignees
  if (property === 'due') return (issue) => [dueOn(issue)].filter((day) => day !== null)
  const { statuses, labels, milestones } = tracker
  const terms: Term[] = { status: statuses, labels, milestone: milestones }[property]
  const today = new Map<string | null, Term | undefined>(terms.map(({ id }) => [id, findTerm(terms, id)]))
  const shown = (id: string | null) => {
    const term = today.get(id)
    return term && !term.deleted ? [term.id] : []
  }
  if (property === 'labels') return ({ labelIds }) => [...new Set(labelIds.flatMap(shown))]
  return (issue) => shown(property === 'status' ? issue.statusId : issue.milestoneId)
}

/** The values that all of the issues have, and those that only some have. */
export function tally(issues: readonly Summary[], property: Property, tracker: Tracker) {
  const read = readerOf(property, tracker)
  const counts = new Map<string, number>()
  for (const issue of issues) for (const id of read(issue)) counts.set(id, (counts.get(id) ?? 0) + 1)
  const isOnAll = (id: string) => counts.get(id) === issues.length
  const ids = [...counts.keys()]
  return { all: ids.filter(isOnAll), some: ids.filter((id) => !isOnAll(id)) }
}

/** Whether a change would alter an issue. */
export function alteredBy(change: BulkChange, tracker: Tracker): (issue: Summary) => boolean {
  switch (change.type) {
    case 'delete':
    case 'restore':
      return ({ deletedAt }) => (deletedAt === null) === (change.type === 'delete')
    case 'labels':
    case 'assignees': {
      const { add = [], remove = [] } = change
      const read = readerOf(change.type, tracker)
      return (issue) =>
        add.some((id) => !read(issue).includes(id)) || remove.some((id) => read(issue).includes(id))
    }
    default: {
      const read = readerOf(change.type, tracker)
      return (issue) => (read(issue)[0] ?? null) !== change.value
    }
  }
}

/** An edit starts from the value in the summary, which is the one that its author saw (sync rule 7). */
export function intentOf(change: BulkChange, issue: Summary, trackerId: string): Intent {
  const on = { trackerId, issueId: issue.id }
  switch (change.type) {
    case 'status':
      return { name: 'issue.edit', ...on, args: { statusId: { base: issue.statusId, value: change.value } } }
    case 'priority':
      return { name: 'issue.edit', ...on, args: { priority: { base: issue.priority, value: change.value } } }
    case 'milestone':
      return {
        name: 'issue.edit',
        ...on,
        args: { milestoneId: { base: issue.milestoneId, value: change.value } },
      }
    case 'due':
      return { name: 'issue.edit', ...on, args: { dueOn: { base: dueOn(issue), value: change.value } } }
    case 'labels':
    case 'assignees': {
      const { type, ...args } = change
      return { name: type === 'labels' ? 'issue.label' : 'issue.assign', ...on, args }
    }
    default:
      return { name: `issue.${change.type}`, ...on, args: {} }
  }
}
