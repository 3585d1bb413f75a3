import { groupBy } from '../../group-by.ts'
import type { Field } from '../../model/custom-field.ts'
import { counted } from '../counted.ts'
import type { ImportColumn, SourceIssue, SourceRecord } from '../neutral.ts'
import type { ImportOptions, Property } from '../options.ts'
import { readId } from '../values/read-id.ts'
import { chooseDateOrder } from './choose-date-order.ts'
import { columnsOf } from './columns-of.ts'
import { gatherRows } from './gather-rows.ts'
import { type Entry, identifyRows } from './identify-rows.ts'
import { keepIssueRows } from './keep-issue-rows.ts'
import { type MappedColumn, mapColumns } from './map-columns.ts'
import { readStatuses } from './read-statuses.ts'
import { relateRows } from './relate-rows.ts'
import { type Misfit, rowReader, valuesIn } from './row-reader.ts'
import type { Row, Table, TableFormat } from './table.ts'

const SAMPLES = 3
const SAMPLE_CHARS = 80

/** Turns the rows of all the files into issues. They are mapped as one, since Jira exports 1,000 rows to a file. */
export function mapTables(tables: Table[], format: TableFormat, options: ImportOptions, fields: Field[]) {
  const { headers, rows: all, columns: found } = gatherRows(tables, format)
  const draft = mapColumns(found, format, options, fields)
  const { rows, skipped } = keepIssueRows(all, draft.columns)
  // A “$” in a row of units must not turn a column of numbers into text.
  const { columns, warnings } =
    skipped.length > 0 ? mapColumns(columnsOf(headers, rows, tables), format, options, fields) : draft
  const byTarget = groupBy(columns, ({ to }) => to)
  const valuesOf = (row: Row, property: Property) =>
    (byTarget.get(property) ?? []).flatMap((column) => valuesIn(row, column))

  const inferred = chooseDateOrder(columns, rows)
  const dateOrder = inferred.order && (options.dateOrder ?? inferred.order)
  const misfits: Misfit[] = []
  const readRow = rowReader(columns, format, dateOrder ?? 'dmy', (misfit) => misfits.push(misfit))
  const entries = rows.map(
    (row): Entry => ({ row, id: valuesOf(row, 'key').map(readId)[0], issue: readRow(row) }),
  )

  const identified = identifyRows(entries, format)
  const statusOf = readStatuses(entries, format, (row, property) => valuesOf(row, property)[0])
  const issues = new Map(
    entries.map((entry): [Entry, SourceIssue] => [
      entry,
      { ...entry.issue, ...identified.identityOf(entry), ...statusOf(entry) },
    ]),
  )
  relateRows(issues, format, valuesOf)

  const filled = columns.filter((column) => column.filled > 0)
  return {
    records: Array.from(issues.values(), (issue): SourceRecord => ({ type: 'issue', issue })),
    columns: filled.map(describeColumn),
    fields: filled.flatMap(({ field }) => field ?? []),
    dateOrder,
    questions: inferred.question && !options.dateOrder ? [inferred.question] : [],
    skipped,
    warnings: [
      ...tables.flatMap((table) => table.warnings),
      ...warnings,
      ...identified.warnings,
      ...describeMisfits(misfits),
    ],
  }
}

const excerpt = (text: string) =>
  text.length > SAMPLE_CHARS ? `${text.slice(0, SAMPLE_CHARS).toWellFormed()}…` : text

const describeColumn = ({ name, values, filled, to, field }: MappedColumn): ImportColumn => ({
  name,
  samples: [...new Set(values.slice(0, 100))].slice(0, SAMPLES).map(excerpt),
  filled,
  mapping: to === 'field' ? { to, type: field?.type } : { to },
})

const describeMisfits = (misfits: Misfit[]) =>
  Array.from(groupBy(misfits, ({ column }) => column).values(), (same) => {
    const [{ column, value, expected, place }] = same as [Misfit]
    return `In “${column}”, “${excerpt(value)}” (${place}) is not ${expected}. ${counted(same.length, 'such value')} will be kept in the description instead.`
  })
