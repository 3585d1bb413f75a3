import { groupBy } from '../../group-by.ts'
import type { Skipped } from '../neutral.ts'
import type { Property } from '../options.ts'
import { readId } from '../values/read-id.ts'
import { wordKey, wordKeys } from '../values/vocabulary.ts'
import type { MappedColumn } from './map-columns.ts'
import { cellOf, type Row } from './table.ts'

const TOTALS = wordKeys(
  'total, totals, grand total, subtotal, sum, summe, gesamt, totale, totaal, итого, 合計, 合计, 합계',
)

/** Leaves out what spreadsheets have beside issues: totals, a row of units, numbers filled down ahead of their use. */
export function keepIssueRows(all: Row[], columns: MappedColumn[]): { rows: Row[]; skipped: Skipped[] } {
  const keysOf = (...targets: Property[]) =>
    columns.filter(({ to }) => targets.some((target) => target === to)).map(({ key }) => key)
  const [ids, texts, signs] = [
    keysOf('key'),
    keysOf('title', 'body'),
    keysOf('status', 'state', 'created', 'author'),
  ]

  function reasonToSkip(row: Row): string {
    const isNumbered = cellOf(row, ids).some((id) => readId(id).number)
    const [first = ''] = row.cells.values().next().value ?? []
    if (
      TOTALS.includes(wordKey(first)) &&
      !isNumbered &&
      // A row of totals has a figure, and no words of its own.
      [...row.cells.values()].flat().some((value) => /\d/.test(value)) &&
      cellOf(row, texts).every((value) => value === first || !/^\p{L}+\s+\p{L}|^\D+$/u.test(value)) &&
      cellOf(row, signs).every((value) => value === first)
    )
      return 'rows of totals'
    return cellOf(row, texts).length > 0 || (isNumbered && row.cells.size > 1)
      ? ''
      : 'rows with no title or description'
  }
  const groups = groupBy(all, reasonToSkip)
  const skipped = Array.from(groups, ([reason, rows]) =>
    reason ? { reason: `${reason}, the first on ${rows[0]?.place}`, count: rows.length } : [],
  )
  return { rows: groups.get('') ?? [], skipped: skipped.flat() }
}
