import type { Summary } from '../model/summary.ts'
import type { Tracker } from '../model/tracker.ts'
import type { Sort } from './query.ts'
import { type Row, toRow } from './row.ts'
import { sortValue } from './sort-value.ts'

type Order = { summaries: readonly Summary[]; rows: Row[] }

/** Kept under the tracker's settings, so that the orders are released with them. */
const lastOrders = new WeakMap<Tracker, Map<string, Order>>()

/** Mends the last order instead of sorting again, so an edit costs one pass and keeps the other rows' caches. */
export function sortedRows(tracker: Tracker, summaries: readonly Summary[], sort: Sort): readonly Row[] {
  const orders = lastOrders.get(tracker) ?? new Map<string, Order>()
  const name = `${sort.key}-${sort.direction}`
  const last = orders.get(name) ?? { summaries: [], rows: [] }
  if (last.summaries === summaries) return last.rows

  const { added, removed } = difference(last.summaries, summaries)
  const kept = removed.size > 0 ? last.rows.filter((row) => !removed.has(row.summary)) : last.rows
  const rows = withInserted(kept, added.map(toRow), comparator(sort, tracker))
  lastOrders.set(tracker, orders.set(name, { summaries, rows }))
  return rows
}

/** Finds each place by halving, because reading every summary again is what takes the time. */
function withInserted(sorted: Row[], added: Row[], compare: (a: Row, b: Row) => number): Row[] {
  const rows: Row[] = []
  let next = 0
  const copyUpTo = (end: number) => {
    for (; next < end; next++) rows.push(sorted[next] as Row)
  }
  for (const row of added.sort(compare)) {
    let low = next
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >>> 1
      if (compare(sorted[middle] as Row, row) < 0) low = middle + 1
      else high = middle
    }
    copyUpTo(low)
    rows.push(row)
  }
  copyUpTo(sorted.length)
  return rows
}

/** Issues without a value come last in either direction. Ties go by number, in the same direction. */
function comparator({ key, direction }: Sort, tracker: Tracker) {
  const read = sortValue(key, tracker)
  const sign = direction === 'asc' ? 1 : -1
  return ({ summary: a }: Row, { summary: b }: Row) => {
    const first = read(a)
    const second = read(b)
    if (first === second) return sign * (a.number - b.number || (a.id < b.id ? -1 : 1))
    if (first === undefined || second === undefined) return first === undefined ? 1 : -1
    return first < second ? -sign : sign
  }
}

/** Both lists are in descending number order, so one walk pairs them up. */
function difference(before: readonly Summary[], after: readonly Summary[]) {
  const added: Summary[] = []
  const removed = new Set<Summary>()
  let index = 0
  for (const summary of after) {
    let old = before[index]
    while (old && old !== summary && old.number >= summary.number) {
      removed.add(old)
      old = before[++index]
    }
    if (old === summary) index++
    else added.push(summary)
  }
  for (const old of before.slice(index)) removed.add(old)
  return { added, removed }
}
