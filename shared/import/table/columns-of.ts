import { isBlank } from '../values/keywords.ts'
import type { Column, Row, Table } from './table.ts'

export function columnsOf(headers: Table['headers'], rows: Row[], tables: Table[]): Column[] {
  const columns = new Map<string, Column>(
    Array.from(headers, ([key, name]) => [
      key,
      {
        key,
        name,
        values: [],
        filled: 0,
        hasRepeats: false,
        tables: tables.filter((table) => table.headers.has(key)),
      },
    ]),
  )
  for (const { cells } of rows) {
    for (const [key, all] of cells) {
      const column = columns.get(key)
      const values = all.filter((value) => !isBlank(value))
      if (!column || values.length === 0) continue
      column.filled++
      column.hasRepeats ||= new Set(values).size > 1
      for (const value of values) column.values.push(value)
    }
  }
  return [...columns.values()]
}
