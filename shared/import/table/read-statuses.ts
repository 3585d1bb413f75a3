import { groupBy } from '../../group-by.ts'
import { LIMITS } from '../../limits.ts'
import type { StatusCategory } from '../../model/tracker.ts'
import { closes } from '../map-statuses.ts'
import type { SourceIssue } from '../neutral.ts'
import { categoryOf, isBlank, readBoolean } from '../values/keywords.ts'
import { wordKey } from '../values/vocabulary.ts'
import { RESOLUTION_KEYS } from './header-names.ts'
import type { Entry } from './identify-rows.ts'
import { cellOf, type Row, type TableFormat } from './table.ts'

type RowStatus = Pick<SourceIssue, 'status' | 'statusName' | 'isStatusUnknown'>

/** Leaves room for “ (closed)”, twice. */
const NAME_CHARS = LIMITS.nameChars - 20
const PLAIN_STATES = /^(open|opened|closed)$/
/** In Asana, a completed task stays in its section, even if that is “To do”. */
const SECTION = wordKey('Section/Column')

/**
 * Whether each row is open or closed, and how far along. A column that says so decides, then the name of its status,
 * then whether it has a resolution or a date of closing.
 */
export function readStatuses(
  entries: Entry[],
  format: TableFormat,
  cellIn: (row: Row, of: 'status' | 'state') => string | undefined,
) {
  const read = entries.map((entry) => {
    const { row, issue } = entry
    const [status, state = ''] = [cellIn(row, 'status'), cellIn(row, 'state')]
    const tick = row.cells.has(SECTION) && issue.closedAt !== undefined ? true : readBoolean(state)
    const name = status ?? (tick !== undefined || PLAIN_STATES.test(wordKey(state)) ? '' : state)
    const stated =
      format.categoryOf?.(row, name) ?? (tick === undefined ? categoryOf(state) : tick ? 'done' : 'todo')
    const isResolved = cellOf(row, RESOLUTION_KEYS).some(
      (value) => !isBlank(value) && categoryOf(value) !== 'todo',
    )
    return {
      entry,
      name: name
        .normalize('NFKC')
        .replace(/(?<=\p{L})\.$/u, '')
        .slice(0, NAME_CHARS),
      stated,
      ended: isResolved || issue.closedAt !== undefined,
    }
  })

  const statuses = new Map<Entry, RowStatus>()
  for (const group of groupBy(read, ({ name }) => wordKey(name) || name).values()) {
    const named = categoryOf(group[0]?.name ?? '')
    const someEnded = group.some((each) => each.ended)
    const categories = group.map((each): StatusCategory | undefined => {
      if (!each.name) return each.stated ?? (each.ended ? 'done' : 'todo')
      if (each.stated) return named && closes(named) === closes(each.stated) ? named : each.stated
      return named ?? (each.ended ? 'done' : someEnded ? 'todo' : undefined)
    })
    // One status is either open or closed, so the few rows that differ get a status of their own.
    const mostlyClosed =
      categories.filter((category) => category && closes(category)).length * 2 > group.length
    for (const [index, { entry, name }] of group.entries()) {
      const status = categories[index] ?? 'todo'
      const suffix = closes(status) === mostlyClosed ? '' : mostlyClosed ? ' (open)' : ' (closed)'
      statuses.set(entry, {
        status,
        statusName: name ? name + suffix : undefined,
        isStatusUnknown: !categories[index],
      })
    }
  }
  return (entry: Entry) => statuses.get(entry) as RowStatus
}
