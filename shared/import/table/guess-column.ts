import { LIMITS } from '../../limits.ts'
import type { Property } from '../options.ts'
import { readNumber } from '../values/field-values.ts'
import { categoryOf, priorityReader, readBoolean } from '../values/keywords.ts'
import { isDate } from '../values/read-date.ts'
import { readId } from '../values/read-id.ts'
import { meaningOf, RESOLUTION_KEYS } from './header-names.ts'
import type { Column, Target } from './table.ts'

export const DATE_TARGETS: Target[] = ['due', 'created', 'updated', 'closed']
const SAMPLE = 200

/** A name counts only if the values bear it out: “Closed” can hold dates or ticks, and “Comments” a count. */
export function propertyOf({ key, values }: Column): Property | undefined {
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

export const holdsKeys = ({ key, values }: Column) =>
  !meaningOf(key) &&
  values.length > 1 &&
  values.every((value) => /^[A-Z][A-Z\d]+-\d+$/.test(value) && readId(value).number) &&
  new Set(values).size === values.length

export const holdsStatuses = ({ key, values }: Column) =>
  !meaningOf(key) &&
  !RESOLUTION_KEYS.includes(key) &&
  values.slice(0, SAMPLE).filter(categoryOf).length > Math.min(values.length, SAMPLE) / 2

/** The first of the columns with the most different texts. */
export function likeliestTitle(columns: Column[]): Column | undefined {
  const variety = columns.map(
    ({ values }) =>
      new Set(values.slice(0, SAMPLE).filter((value) => /\p{L}/u.test(value) && !isDate(value))).size,
  )
  const most = Math.max(1, ...variety)
  return columns[variety.findIndex((count) => count >= 0.8 * most)]
}

/** Long text goes below the description. A row count, or nothing but “0” and “No”, is not worth a field. */
export function leftoverTarget({ key, values }: Column): Target {
  if (/^(column|unnamed)\d+$/.test(key) && values.every((value) => readNumber(value) !== undefined))
    return 'skip'
  if (values.every((value) => readNumber(value) === 0 || readBoolean(value) === false)) return 'skip'
  return values.some((value) => value.length > LIMITS.fieldChars || value.includes('\n')) ? 'body' : 'field'
}
