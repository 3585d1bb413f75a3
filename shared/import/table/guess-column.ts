import { LIMITS } from '../../limits.ts'
import type { Property } from '../options.ts'
import { readNumber } from '../values/field-values.ts'
import { categoryOf, priorityReader, readBoolean } from '../values/keywords.ts'
import { isDate } from '../values/read-date.ts'
import { readId } from '../values/read-id.ts'
import { namesSender } from './guess-title.ts'
import { meaningOf, RESOLUTION_KEYS } from './header-names.ts'
import type { Column, Target } from './table.ts'

export const DATE_TARGETS: Target[] = ['due', 'created', 'updated', 'closed']
const SAMPLE = 200
const EXAMPLE_CHARS = 80

const isDigit = (value: string) => /^\d$/.test(value)

/** A name counts only if the values bear it out: “Closed” can hold dates or ticks, and “Comments” a count. */
export function propertyOf(column: Column): Property | undefined {
  const { key, values } = column
  const property = meaningOf(key)?.property
  const sample = values.slice(0, SAMPLE)
  const mostly = (test: (value: string) => unknown) => sample.filter(test).length * 2 >= sample.length
  if (!property || sample.length === 0) return property
  if (property === 'closed' && mostly((value) => readBoolean(value) !== undefined)) return 'state'
  if (DATE_TARGETS.includes(property)) return mostly(isDate) ? property : undefined
  if (property === 'priority')
    return !values.every(isDigit) && mostly(priorityReader(values)) ? property : undefined
  if (namesSender(column)) return 'author'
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

/** Says why a column that is named as a date or a priority was not taken as one. */
export function doubtAbout({ key, name, values }: Column): string | undefined {
  const isPriority = meaningOf(key)?.property === 'priority'
  if (isPriority && values.length > 0 && values.every(isDigit)) {
    return `“${name}” is kept as a field, because its numbers do not say which end is urgent. If the lowest is, map it to the priority.`
  }
  const fits = isPriority ? priorityReader(values) : isDate
  const value = values.slice(0, SAMPLE).find((value) => !fits(value))
  const expected = isPriority ? 'a known priority' : 'a date with a day, a month and a year'
  return (
    value &&
    `“${name}” is kept as it is written, because “${value.slice(0, EXAMPLE_CHARS).toWellFormed()}” cannot be read as ${expected}.`
  )
}

/** Long text goes below the description. A row count, or nothing but “0” and “No”, is not worth a field. */
export function leftoverTarget({ key, values }: Column): Target {
  if (/^(column|unnamed)\d+$/.test(key) && values.every((value) => readNumber(value) !== undefined))
    return 'skip'
  if (values.every((value) => readNumber(value) === 0 || readBoolean(value) === false)) return 'skip'
  return values.some((value) => value.length > LIMITS.fieldChars || value.includes('\n')) ? 'body' : 'field'
}
