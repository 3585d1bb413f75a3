import { choicesOf, chosenIn, type Field } from '../model/custom-field.ts'
import { type Comment, type Issue, liveComments } from '../model/issue.ts'
import { readLink } from '../model/link.ts'
import { personName } from '../model/person.ts'
import { findTerm, liveTerms, shownTerms, type Term } from '../model/term.ts'
import { isClosed, type Tracker } from '../model/tracker.ts'
import type { ApiComment, ApiFieldValue, ApiIssue, ApiTracker } from './answers.ts'

const iso = (at: number) => new Date(at).toISOString()
const isoOrNull = (at: number | null) => (at === null ? null : iso(at))
const nameOf = ({ name }: Term) => name

export function toApiIssue(issue: Issue, tracker: Tracker): ApiIssue {
  const { id, number, title, body, priority, dueOn } = issue
  const status = findTerm(tracker.statuses, issue.statusId)
  const fields = liveTerms(tracker.fields).flatMap((field) => {
    const value = issue.fields?.[field.id]
    const typed = value === undefined ? undefined : toApiValue(field, value, tracker)
    return typed === undefined ? [] : [[field.name, typed]]
  })
  return {
    ...{ id, number, title, body },
    state: isClosed(status) ? 'closed' : 'open',
    status: status?.name ?? '',
    priority,
    labels: shownTerms(tracker.labels, issue.labelIds).map(nameOf),
    assignees: issue.assignees.map((person) => personName(tracker.members, person)),
    milestone: shownTerms(tracker.milestones, [issue.milestoneId])[0]?.name ?? null,
    dueOn,
    parentId: issue.parentId ?? null,
    links: issue.links?.map(readLink) ?? [],
    fields: Object.fromEntries(fields),
    attachments: issue.attachments?.filter(({ removed }) => !removed) ?? [],
    author: personName(tracker.members, issue.author),
    comments: liveComments(issue).length,
    conflicts: issue.conflicts.length,
    source: issue.source ?? null,
    createdAt: iso(issue.createdAt),
    updatedAt: iso(issue.updatedAt),
    closedAt: isoOrNull(issue.closedAt),
    deletedAt: isoOrNull(issue.deletedAt),
  }
}

function toApiValue({ type }: Field, value: string, tracker: Tracker): ApiFieldValue | undefined {
  if (type === 'number') return Number(value)
  if (type === 'checkbox') return true
  if (type === 'text' || type === 'date') return value
  const names = chosenIn(tracker, value).map(nameOf)
  return type === 'choice' ? names[0] : names
}

export const toApiComment = (
  { id, body, author, createdAt, editedAt }: Comment,
  { members }: Tracker,
): ApiComment => ({
  id,
  body,
  author: personName(members, author),
  createdAt: iso(createdAt),
  updatedAt: iso(editedAt ?? createdAt),
})

export const toApiTracker = (tracker: Tracker): ApiTracker => ({
  id: tracker.id,
  name: tracker.name,
  createdAt: iso(tracker.createdAt),
  statuses: liveTerms(tracker.statuses).map(({ id, name, category }) => ({ id, name, category })),
  labels: liveTerms(tracker.labels).map(({ id, name, color }) => ({ id, name, color })),
  milestones: liveTerms(tracker.milestones).map(({ id, name, closed }) => ({
    id,
    name,
    state: closed ? 'closed' : 'open',
  })),
  fields: liveTerms(tracker.fields).map((field) => ({
    id: field.id,
    name: field.name,
    type: field.type,
    choices: liveTerms(choicesOf(tracker, field)).map(nameOf),
  })),
  members: tracker.members.flatMap(({ id, name, role }) => (role ? { id, name, role } : [])),
})
