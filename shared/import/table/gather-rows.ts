import { columnsOf } from './columns-of.ts'
import type { Column, Row, Table, TableFormat } from './table.ts'

type Gathered = { format: TableFormat; headers: Table['headers']; rows: Row[]; columns: Column[] }

/** By the first of the tables. No mapping changes this, so markup is converted only once. */
const gathered = new WeakMap<object, Gathered>()

/** The rows of all the files as one table, prepared as their format says. */
export function gatherRows(tables: Table[], format: TableFormat): Gathered {
  const [first = {}] = tables
  const last = gathered.get(first)
  if (last?.format === format) return last

  const headers = new Map(tables.flatMap(({ headers }) => [...headers]))
  const written = tables.flatMap(({ file: name, rows }, file) =>
    rows.map((row) => ({ ...row, file, place: tables.length > 1 ? `${row.place} of “${name}”` : row.place })),
  )
  const rows = format.prepare?.(written, headers) ?? written
  const made = { format, headers, rows, columns: columnsOf(headers, rows, tables) }
  gathered.set(first, made)
  return made
}
