import type { Summary } from '../model/summary.ts'
import { isClosed } from '../model/tracker.ts'
import { fold } from '../text/fold.ts'
import { matchPerson, matchTerm, termIds } from './match-names.ts'
import { inRange, matchDate } from './match-ranges.ts'
import type { Condition, Property, Query, State } from './query.ts'
import type { QueryContext } from './query-context.ts'
import { foldedTitle, type RowTest } from './row.ts'
import { textTerm } from './text-terms.ts'

export type Scope = { places: Query['places']; context: QueryContext; summaries: readonly Summary[] }

const HAS: Record<Property, RowTest> = {
  label: ({ summary }) => summary.labelIds.length > 0,
  assignee: ({ summary }) => summary.assignees.length > 0,
  milestone: ({ summary }) => summary.milestoneId !== null,
  priority: ({ summary }) => summary.priority !== 'none',
  due: ({ summary }) => summary.dueAt !== undefined,
  parent: ({ summary }) => summary.parentNumber !== undefined,
  comments: ({ summary }) => summary.commentCount > 0,
}

export function matchCondition(condition: Condition, scope: Scope): RowTest {
  const { context } = scope
  switch (condition.type) {
    case 'text':
      return matchText(condition.needle, scope)
    case 'number':
      return ({ summary }) => summary.number === condition.number
    case 'parent':
      return ({ summary }) => summary.parentNumber === condition.number
    case 'is':
      return matchState(condition.state, context)
    case 'has':
      return HAS[condition.property]
    case 'has-field':
      return ({ summary }) => fieldValues(summary, condition.field).length > 0
    case 'term':
      return matchTerm(condition.kind, condition.name, context)
    case 'person':
      return matchPerson(condition.role, condition.name, context, scope.summaries)
    case 'priority':
      return ({ summary }) => summary.priority === condition.priority
    case 'date':
      return matchDate(condition.field, condition.range, context)
    case 'comments':
      return ({ summary }) => inRange(condition.range, summary.commentCount)
    case 'field': {
      const { field, text, range } = condition
      const matches = (value: string | number | boolean) =>
        range && typeof value === 'number' ? inRange(range, value) : fold(String(value)) === text
      return ({ summary }) => fieldValues(summary, field).some(matches)
    }
  }
}

function matchText(needle: string, { places, context }: Scope): RowTest {
  const inTitle: RowTest = (row) => foldedTitle(row).includes(needle)
  const term = textTerm(needle, places)
  const hits = term && context.textHits(term)
  if (!hits) return inTitle
  const inLongText: RowTest = ({ summary }) => hits.has(summary.id)
  return places.includes('title') ? (row) => inLongText(row) || inTitle(row) : inLongText
}

function matchState(state: State, { tracker }: QueryContext): RowTest {
  const closedIds = termIds(tracker.statuses, isClosed)
  const closed: RowTest = (row) => {
    row.closed ??= closedIds.has(row.summary.statusId)
    return row.closed
  }
  const tests: Record<State, RowTest> = {
    open: (row) => !closed(row),
    closed,
    unsynced: ({ summary }) => summary.unsynced === true,
    conflicted: ({ summary }) => summary.conflictAuthors !== undefined,
    blocked: ({ summary }) => summary.blocked === true,
    triage: (row) => row.summary.inTriage === true && !closed(row),
    deleted: (row) => row.deleted,
  }
  return tests[state]
}

const fieldValues = ({ fields }: Summary, field: string) =>
  fields && Object.hasOwn(fields, field) ? [fields[field] ?? []].flat() : []
