import { daysToClose } from '../insights/time-to-close.ts'
import { findReferenced } from '../markdown/references.ts'
import { relationsOf } from '../model/relations.ts'
import type { Summary } from '../model/summary.ts'
import { isClosed, type Tracker } from '../model/tracker.ts'
import { fold } from '../text/fold.ts'
import { matchField } from './match-field.ts'
import { matchPerson, matchTerm, termIds } from './match-names.ts'
import { inRange, matchDate } from './match-ranges.ts'
import type { Condition, Property, Query, State } from './query.ts'
import type { QueryContext } from './query-context.ts'
import { foldedTitle, type RowTest, toRow } from './row.ts'
import { textTerm } from './text-terms.ts'

export type Scope = { places: Query['places']; context: QueryContext; summaries: readonly Summary[] }

export function matchCondition(condition: Condition, scope: Scope): RowTest {
  const { context } = scope
  switch (condition.type) {
    case 'text':
      return matchText(condition.needle, scope)
    case 'number':
      return ({ summary }) => summary.number === condition.number
    case 'parent': {
      const parent = findReferenced(scope.summaries, String(condition.number))
      return ({ summary }) => parent !== undefined && summary.parentId === parent.id
    }
    case 'is':
      return matchState(condition.state, scope)
    case 'has':
      return matchPresence(condition.property, context)
    case 'has-field':
      return matchField(condition.field, undefined, context)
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
    case 'days-to-close':
      return ({ summary }) => summary.closedAt !== null && inRange(condition.range, daysToClose(summary))
    case 'field':
      return matchField(condition.field, condition.value, context)
  }
}

function matchText(needle: string, { places, context }: Scope): RowTest {
  // Without a digit, “api” would find every issue that was once API-something.
  const inKey = (key: string) => (/\d/.test(needle) ? fold(key).includes(needle) : fold(key) === needle)
  const inTitle: RowTest = (row) =>
    foldedTitle(row).includes(needle) || (row.key !== undefined && inKey(row.key))
  const term = textTerm(needle, places)
  const hits = term && context.textHits(term)
  if (!hits) return inTitle
  const inLongText: RowTest = (row) => hits.has(row.id, row)
  return places.includes('title') ? (row) => inLongText(row) || inTitle(row) : inLongText
}

export function matchClosed({ statuses }: Tracker): RowTest {
  const closedIds = termIds(statuses, isClosed)
  return (row) => {
    row.closed ??= closedIds.has(row.summary.statusId)
    return row.closed
  }
}

function matchState(state: State, { context: { tracker }, summaries }: Scope): RowTest {
  const closed = matchClosed(tracker)
  const tests: Record<State, RowTest> = {
    open: (row) => !closed(row),
    closed,
    unsynced: ({ summary }) => summary.unsynced === true,
    conflicted: ({ summary }) => summary.conflictAuthors !== undefined,
    blocked: ({ summary }) =>
      relationsOf(summaries)
        .incoming.get(summary.id)
        ?.some(({ type, from }) => type === 'blocks' && !closed(toRow(from))) ?? false,
    triage: (row) => row.summary.inTriage === true && !closed(row),
    deleted: (row) => row.deleted,
  }
  return tests[state]
}

function matchPresence(property: Property, { tracker }: QueryContext): RowTest {
  const shown = termIds([...tracker.labels, ...tracker.milestones], ({ deleted }) => !deleted)
  const tests: Record<Property, RowTest> = {
    label: ({ summary }) => summary.labelIds.some((id) => shown.has(id)),
    assignee: ({ summary }) => summary.assignees.length > 0,
    milestone: ({ summary }) => shown.has(summary.milestoneId ?? ''),
    priority: ({ summary }) => summary.priority !== 'none',
    due: ({ summary }) => summary.dueAt !== undefined,
    parent: ({ summary }) => summary.parentId !== undefined,
    comments: ({ summary }) => summary.commentCount > 0,
  }
  return tests[property]
}
