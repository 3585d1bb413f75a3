import { LIMITS } from '../../limits.ts'
import type { Field, FieldType } from '../../model/custom-field.ts'
import { findTermByName } from '../../model/term.ts'
import type { ImportOptions } from '../options.ts'
import { inferFieldType } from '../values/field-values.ts'
import { wordKey } from '../values/vocabulary.ts'
import {
  DATE_TARGETS,
  doubtAbout,
  holdsKeys,
  holdsStatuses,
  leftoverTarget,
  propertyOf,
} from './guess-column.ts'
import { likeliestTitle, mayNamePeople } from './guess-title.ts'
import { meaningOf } from './header-names.ts'
import type { Column, TableFormat, Target } from './table.ts'

/** A field has a name and a type. */
export type MappedColumn = Column & { to: Target; field?: { name: string; type: FieldType } }

const TAKE_SEVERAL: Target[] = ['labels', 'comments', 'blocks', 'blockedBy', 'related', 'attachments']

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
    takenBy(target)
      // Other text goes below the description, and not in its place.
      .filter(({ key }) => target !== 'body' || meaningOf(key)?.property === 'body')
      .every((other) => !other.tables.some((table) => tables.includes(table)))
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
  for (const column of unmapped()) {
    const named = meaningOf(column.key)?.property
    const isMissed =
      named && (named === 'priority' || DATE_TARGETS.includes(named)) && takenBy(named).length === 0
    const doubt = isMissed && !propertyOf(column) && leftoverTarget(column) !== 'skip' && doubtAbout(column)
    if (doubt) warnings.push(doubt)
  }
  for (const column of takenBy('title')) {
    if (!chosen.has(column.key) && mayNamePeople(column))
      warnings.push(`The titles come from “${column.name}”, which may hold people’s names.`)
  }
  if (takenBy('key').length === 0) {
    const column = unmapped().find(holdsKeys)
    if (column) targets.set(column, 'key')
  }
  if (takenBy('status').length + takenBy('state').length === 0) {
    const column = unmapped().find(holdsStatuses)
    if (column) targets.set(column, 'status')
    else if (takenBy('closed').length === 0)
      warnings.push('No column gives a status, so every issue will be open.')
  }
  if (takenBy('title').length === 0) {
    const described = takenBy('body').filter(({ key }) => !chosen.has(key))
    const column =
      likeliestTitle(columns.filter((column) => !targets.has(column) || described.includes(column))) ??
      // With nothing else to go by, “Name” is the title after all.
      takenBy('author').find(({ key }) => key === 'name' && !chosen.has(key))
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
