import { LIMITS } from '../../limits.ts'
import type { Field, FieldType } from '../../model/custom-field.ts'
import { findTermByName } from '../../model/term.ts'
import type { ImportOptions, Property } from '../options.ts'
import { inferFieldType, readNumber } from '../values/field-values.ts'
import { isBlank, priorityReader, readBoolean } from '../values/keywords.ts'
import { isDate } from '../values/read-date.ts'
import { readId } from '../values/read-id.ts'
import { wordKey } from '../values/vocabulary.ts'
import { meaningOf } from './header-names.ts'
import type { Column, Row, Table, TableFormat, Target } from './table.ts'

/** A field has a name and a type. */
export type MappedColumn = Column & { to: Target; field?: { name: string; type: FieldType } }

const TAKE_SEVERAL: Target[] = ['labels', 'comments', 'blocks', 'blockedBy', 'related', 'attachments']
export const DATE_TARGETS: Target[] = ['due', 'created', 'updated', 'closed']
const SAMPLE = 200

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

/** What each column becomes: what was chosen, else what its format or its name says, else a custom field. */
export function mapColumns(columns: Column[], format: TableFormat, options: ImportOptions, present: Field[]) {
  const chosen = new Map(
    Object.entries(options.columns ?? {}).map(([name, mapping]) => [wordKey(name) || name, mapping]),
  )
  const targets = new Map<Column, Target>()
  const takenBy = (target: Target) => columns.filter((column) => targets.get(column) === target)
  // Two files can each have their own name for one thing.
  const isFree = (target: Target, { tables }: Column) =>
    TAKE_SEVERAL.includes(target) ||
    takenBy(target).every((other) => !other.tables.some((table) => tables.includes(table)))
  const unmapped = () => columns.filter((column) => !targets.has(column))
  const warnings: string[] = []

  for (const column of columns) {
    const target = chosen.get(column.key)?.to ?? format.targetOf?.(column)
    if (target && (column.filled > 0 || chosen.has(column.key))) targets.set(column, target)
  }
  const rankOf = ({ key }: Column) => meaningOf(key)?.rank ?? 0
  for (const column of unmapped().sort((a, b) => rankOf(a) - rankOf(b))) {
    const property = propertyOf(column)
    if (property && isFree(property, column)) targets.set(column, property)
  }
  if (takenBy('key').length === 0) {
    const column = unmapped().find(holdsKeys)
    if (column) targets.set(column, 'key')
  }
  if (takenBy('title').length === 0) {
    const described = takenBy('body').filter(({ key }) => !chosen.has(key))
    const column = likeliestTitle([...unmapped(), ...described])
    if (column) targets.set(column, 'title')
    if (column) warnings.push(`No column is named as a title, so the titles come from “${column.name}”.`)
  }

  const names = new Set<string>()
  const mapped = columns.map((column): MappedColumn => {
    const to = targets.get(column) ?? leftoverTarget(column)
    if (to !== 'field' || column.filled === 0) return { ...column, to: to === 'field' ? 'skip' : to }
    const short = format.fieldName?.(column.name) ?? column.name
    const name = (names.has(wordKey(short)) ? column.name : short).slice(0, LIMITS.nameChars)
    names.add(wordKey(name))
    const choice = chosen.get(column.key)
    const type = (choice?.to === 'field' ? choice.type : undefined) ?? findTermByName(present, name)?.type
    return {
      ...column,
      to,
      field: { name, type: type ?? inferFieldType(name, column.values, column.hasRepeats) },
    }
  })
  return { columns: mapped, warnings }
}

/** A name counts only if the values bear it out: “Closed” can hold dates or ticks, and “Comments” a count. */
function propertyOf({ key, values }: Column): Property | undefined {
  const property = meaningOf(key)?.property
  const sample = values.slice(0, SAMPLE)
  const mostly = (test: (value: string) => unknown) => sample.filter(test).length * 2 >= sample.length
  if (!property || sample.length === 0) return property
  if (property === 'closed' && mostly((value) => readBoolean(value) !== undefined)) return 'state'
  if (DATE_TARGETS.includes(property)) return mostly(isDate) ? property : undefined
  if (property === 'priority') return mostly(priorityReader(values)) ? property : undefined
  const isNumeric = sample.every((value) => readNumber(value) !== undefined)
  if (property === 'title' && (isNumeric || sample.every((value) => /^[A-Z]+-\d+$/.test(value)))) {
    return /^(issue|bug|ticket|task|item)$/.test(key) ? 'key' : property
  }
  return property === 'comments' && isNumeric ? undefined : property
}

const holdsKeys = ({ key, values }: Column) =>
  !meaningOf(key) &&
  values.length > 1 &&
  values.every((value) => /^[A-Z][A-Z\d]+-\d+$/.test(value) && readId(value).number) &&
  new Set(values).size === values.length

/** The first of the columns with the most different texts. */
function likeliestTitle(columns: Column[]): Column | undefined {
  const variety = columns.map(
    ({ values }) =>
      new Set(values.slice(0, SAMPLE).filter((value) => /\p{L}/u.test(value) && !isDate(value))).size,
  )
  const most = Math.max(1, ...variety)
  return columns[variety.findIndex((count) => count >= 0.8 * most)]
}

/** Long text goes below the description. A row count, or nothing but “0” and “No”, is not worth a field. */
function leftoverTarget({ key, values }: Column): Target {
  if (/^(column|unnamed)\d+$/.test(key) && values.every((value) => readNumber(value) !== undefined))
    return 'skip'
  if (values.every((value) => readNumber(value) === 0 || readBoolean(value) === false)) return 'skip'
  return values.some((value) => value.length > LIMITS.fieldChars || value.includes('\n')) ? 'body' : 'field'
}
