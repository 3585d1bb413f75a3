import { firstIndex } from '../first-index.ts'
import type { Summary } from '../model/summary.ts'
import { difference } from '../model/summary-list.ts'
import type { Tracker } from '../model/tracker.ts'
import type { Sort } from './query.ts'
import { type Row, toRow } from './row.ts'
import { sortValue } from './sort-value.ts'

/** Up to this many changes are each put in place by halving. */
const FEW = 32

type Order = { summaries: readonly Summary[]; rows: Row[] }

/** Kept under the tracker's settings, so that the orders are released with them. */
const lastOrders = new WeakMap<Tracker, Map<string, Order>>()

/**
 * Mends the last order instead of sorting again, so an edit reads few summaries and keeps the other rows' caches.
 * It is mended in place, so read it at once.
 */
export function sortedRows(tracker: Tracker, summaries: readonly Summary[], sort: Sort): readonly Row[] {
  const orders = lastOrders.get(tracker) ?? new Map<string, Order>()
  const name = `${sort.key}-${sort.direction}`
  const last = orders.get(name) ?? { summaries: [], rows: [] }
  if (last.summaries === summaries) return last.rows

  const { added, removed } = difference(last.summaries, summaries)
  const compare = comparator(sort, tracker)
  const rows = withInserted(without(last.rows, removed, compare), added, compare)
  lastOrders.set(tracker, orders.set(name, { summaries, rows }))
  return rows
}

type Compare = (a: Summary, b: Summary) => number

function without(rows: Row[], removed: Summary[], compare: Compare): Row[] {
  if (removed.length > FEW) {
    const gone = new Set(removed)
    return rows.filter(({ summary }) => !gone.has(summary))
  }
  for (const gone of removed) rows.splice(placeOf(gone, rows, compare), 1)
  return rows
}

function withInserted(rows: Row[], added: Summary[], compare: Compare): Row[] {
  if (added.length <= FEW) {
    for (const summary of added) rows.splice(placeOf(summary, rows, compare), 0, toRow(summary))
    return rows
  }
  // Rows that come before all of the new ones stay where they are, which is nearly all while a list loads.
  const fresh = added.sort(compare).map(toRow)
  const later = rows.splice(placeOf(added[0] as Summary, rows, compare))
  return rows.concat(later.concat(fresh).sort((a, b) => compare(a.summary, b.summary)))
}

const placeOf = (summary: Summary, sorted: Row[], compare: Compare) =>
  firstIndex(sorted, (row) => compare(row.summary, summary) >= 0)

/** Issues without a value come last in either direction. Ties go by number, in the same direction. */
function comparator({ key, direction }: Sort, tracker: Tracker): Compare {
  const read = sortValue(key, tracker)
  const sign = direction === 'asc' ? 1 : -1
  return (a, b) => {
    if (a === b) return 0
    const first = read(a)
    const second = read(b)
    if (first === second) return sign * (a.number - b.number || (a.id < b.id ? -1 : 1))
    if (first === undefined || second === undefined) return first === undefined ? 1 : -1
    return first < second ? -sign : sign
  }
}
