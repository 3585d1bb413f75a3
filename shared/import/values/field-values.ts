import { LIMITS } from '../../limits.ts'
import type { FieldType } from '../../model/custom-field.ts'
import type { DateOrder } from '../options.ts'
import { readBoolean } from './keywords.ts'
import { isDate, readDate } from './read-date.ts'

const MOST_CHOICES = 50
const CHOICE_CHARS = 60

/** A decimal comma is taken only where it cannot separate thousands. A leading zero makes a code, not a number. */
export function readNumber(text: string): number | undefined {
  const plain = text
    .normalize('NFKC')
    .replace(/^-?\d{1,3}((,\d{3})+\.\d+|( \d{3})+([.,]\d+)?)$/, (grouped) =>
      grouped.replace(/ |,(?=.*\.)/g, ''),
    )
    .replace(/^-?\d{1,3}(\.\d{3})+,\d+$/, (grouped) => grouped.replaceAll('.', ''))
    .replace(/^(-?\d+),(\d\d?)$/, '$1.$2')
  const isNumber = /^[+-]?(0|[1-9]\d{0,14})(\.\d+)?(e[+-]\d\d?)?$/i.test(plain)
  return isNumber ? Number(plain) : undefined
}

const COMMA_ITEM = / *"((?:[^"]|""){1,1000})" *(?=[,\n]|$)|[^,\n]+/g
const SEMICOLON_ITEM = / *"((?:[^"]|""){1,1000})" *(?=[;\n]|$)|[^;\n]+/g

/** An item in quotes can hold separators, as Cairn and Google Sheets write it. */
export const splitList = (text: string) =>
  [...text.matchAll(text.includes(',') ? COMMA_ITEM : SEMICOLON_ITEM)].flatMap(
    ([item, quoted]) => (quoted?.replaceAll('""', '"') ?? item).trim() || [],
  )

/** “Doe, Jane” is one value. “Ann, Bo” is two if Ann or Bo also stands alone, or in other company. */
export function holdsLists(values: string[]): boolean {
  const distinct = new Set(values)
  return [...distinct].some((value) => {
    const parts = splitList(value)
    return parts.length > 1 && parts.some((part) => distinct.has(part))
  })
}

export function inferFieldType(name: string, values: string[], hasRepeats: boolean): FieldType {
  const distinct = [...new Set(values)]
  const isShort = distinct.every((value) => value.length <= CHOICE_CHARS)
  if (distinct.every((value) => readBoolean(value) !== undefined)) return 'checkbox'
  // Version 1.10 is not the number 1.1, and 1.2.10 is not a day.
  if (!hasRepeats && !/version|release|build/i.test(name)) {
    // 1.200 is a thousand and more in much of the world, unless another value shows that the dot is a decimal one.
    const dotted = distinct.filter((value) => /^[^,]*\./.test(value) && !value.includes(','))
    const isUnsure = dotted.length > 0 && dotted.every((value) => /^-?[1-9]\d{0,2}\.\d{3}$/.test(value))
    if (!isUnsure && distinct.every((value) => readNumber(value) !== undefined)) return 'number'
    if (distinct.every((value) => !/^\d+$|^\d\.\d+\.\d\d?$/.test(value) && isDate(value))) return 'date'
  }
  if (hasRepeats || holdsLists(distinct)) {
    const parts = new Set(hasRepeats ? distinct : distinct.flatMap(splitList))
    return parts.size <= 4 * MOST_CHOICES && [...parts].every(({ length }) => length <= CHOICE_CHARS)
      ? 'choices'
      : 'text'
  }
  return isShort && distinct.length <= Math.min(MOST_CHOICES, values.length / 2) ? 'choice' : 'text'
}

/** A cell's values as a field of that type holds them, or undefined if it cannot. */
export function readFieldValues(values: string[], type: FieldType, order: DateOrder): string[] | undefined {
  const text = values.join(', ')
  const one = (value: string | number | undefined) => (value === undefined ? undefined : [String(value)])
  switch (type) {
    case 'number':
      return values.length === 1 ? one(readNumber(text)) : undefined
    case 'date':
      return one(readDate(text, order)?.day)
    case 'checkbox': {
      const isTicked = /^[01]$/.test(text) ? text === '1' : readBoolean(text)
      return isTicked === undefined ? undefined : isTicked ? ['true'] : []
    }
    case 'text':
      return text.length <= LIMITS.fieldChars ? [text] : undefined
    default: {
      const names = type === 'choice' ? [text] : values.length > 1 ? values : splitList(text)
      return names.length <= 200 && names.every(({ length }) => length <= LIMITS.nameChars)
        ? names
        : undefined
    }
  }
}
