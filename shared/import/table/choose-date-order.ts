import { inferDateOrder, needsOrder, type WrittenDate } from '../values/infer-date-order.ts'
import { DATE_TARGETS } from './guess-column.ts'
import type { MappedColumn } from './map-columns.ts'
import { splitComment, valuesIn } from './row-reader.ts'
import { cellOf, type Row } from './table.ts'

/** Looks at every date that will be imported. Gives no order if none of them depends on one. */
export function chooseDateOrder(columns: MappedColumn[], rows: Row[]) {
  const dated = columns.filter(
    ({ to, field }) => DATE_TARGETS.includes(to) || to === 'comments' || field?.type === 'date',
  )
  const dates = new Map<string, WrittenDate>()
  for (const row of rows) {
    for (const column of dated) {
      for (const value of valuesIn(row, column)) {
        const text = column.to === 'comments' ? splitComment(value).date : value
        if (text && !dates.has(text) && needsOrder(text)) dates.set(text, { text, place: row.place })
      }
    }
  }
  if (dates.size === 0) return {}

  const keysOf = (...targets: string[]) =>
    columns.filter(({ to }) => targets.includes(to)).map(({ key }) => key)
  const [created, later] = [keysOf('created'), keysOf('updated', 'closed')]
  const spans = rows.flatMap((row) =>
    cellOf(row, created).flatMap((from) => cellOf(row, later).map((to): [string, string] => [from, to])),
  )
  const isEastAsian = columns.some(({ name }) => /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}]/u.test(name))
  return inferDateOrder([...dates.values()], spans, isEastAsian)
}
