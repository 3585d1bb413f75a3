import { chosenIn, type Field, hasChoices } from '../../model/custom-field.ts'
import { personName } from '../../model/person.ts'
import type { Summary } from '../../model/summary.ts'
import { findTerm, liveTerms, sameName, shownTerms, type Term } from '../../model/term.ts'
import { isClosed, type Tracker } from '../../model/tracker.ts'

export type CsvIssue = Summary & { body: string }
export type Value = string | number | undefined
type Column = [header: string, value: (issue: CsvIssue) => Value]

/** Year first and with a space, which Excel reads as a time in every locale. It has no zones, so this is UTC. */
const time = (at: number | null | undefined) =>
  at == null ? undefined : new Date(at).toISOString().slice(0, 19).replace('T', ' ')
const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1)
/** A name that holds a separator is quoted within its cell, so that it reads back as one. */
const list = (items: string[]) =>
  items.map((item) => (/^"|[,;]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(', ')
const names = (terms: Term[]) => list(terms.map(({ name }) => name))

export function csvColumns(tracker: Tracker, numberOf: (issueId: string) => number | undefined): Column[] {
  const person = (id: string) => personName(tracker.members, id)
  const status = ({ statusId }: CsvIssue) => findTerm(tracker.statuses, statusId)
  const columns: Column[] = [
    ['Number', ({ number }) => number],
    ['Title', ({ title }) => title],
    ['Status', (issue) => status(issue)?.name],
    ['State', (issue) => (isClosed(status(issue)) ? 'Closed' : 'Open')],
    ['Priority', ({ priority }) => (priority === 'none' ? undefined : capitalised(priority))],
    ['Labels', ({ labelIds }) => names(shownTerms(tracker.labels, labelIds))],
    ['Assignees', ({ assignees }) => list(assignees.map(person))],
    ['Milestone', ({ milestoneId }) => shownTerms(tracker.milestones, [milestoneId])[0]?.name],
    ['Due', ({ dueAt }) => time(dueAt)?.slice(0, 10)],
    ['Parent', ({ parentId }) => (parentId ? numberOf(parentId) : undefined)],
    ['Author', ({ author }) => person(author)],
    ['Created', ({ createdAt }) => time(createdAt)],
    ['Updated', ({ updatedAt }) => time(updatedAt)],
    ['Closed', ({ closedAt }) => time(closedAt)],
    ['Description', ({ body }) => body],
  ]
  for (const field of liveTerms(tracker.fields)) {
    let header = field.name
    while (columns.some(([taken]) => sameName(taken, header))) header += ' (field)'
    columns.push([header, ({ fields }) => fieldValue(tracker, field, fields?.[field.id])])
  }
  return columns
}

function fieldValue(tracker: Tracker, field: Field, value: string | undefined): Value {
  if (value === undefined) return undefined
  if (field.type === 'number') return Number(value)
  if (field.type === 'checkbox') return 'TRUE'
  if (field.type === 'choice') return chosenIn(tracker, value)[0]?.name
  return hasChoices(field) ? names(chosenIn(tracker, value)) : value
}
