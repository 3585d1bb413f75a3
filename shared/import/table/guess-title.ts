import { isDate } from '../values/read-date.ts'
import { wordKeys } from '../values/vocabulary.ts'
import { meaningOf } from './header-names.ts'
import type { Column } from './table.ts'

const SAMPLE = 200
const TITLE_CHARS = 160
const FORM_KEYS = wordKeys('Email, Email address, Your email, Timestamp')

const FULL_NAME = /^\p{Lu}[\p{L}'’.-]*,?( (\p{Lu}[\p{L}'’.-]*|van|von|der?|d[ai]|la)){1,2}$/u
const ADDRESS = /^(\S+@\S+|https?:\/\/\S+)$/
/** Three words, or as much in a script without spaces. */
const PHRASE = /\S\s+\S+\s+\S|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{6}/u

function mostly({ values }: Column, test: (value: string) => boolean) {
  const sample = values.slice(0, SAMPLE)
  return sample.filter(test).length * 2 > sample.length
}

/** Short titles in capitals look the same, so this alone is only a reason to warn. */
export const mayNamePeople = (column: Column) =>
  column.key === 'name' && mostly(column, (value) => FULL_NAME.test(value))

/** On a board, “Name” is the title. Among the answers to a form, it is who sent them. */
export const namesSender = (column: Column) =>
  column.key === 'name' &&
  column.tables.some(({ headers }) => FORM_KEYS.some((key) => headers.has(key))) &&
  mostly(column, (value) => FULL_NAME.test(value) || !PHRASE.test(value))

/** Of the columns with the most different texts: the first that holds short sentences or descriptions, or else the first. */
export function likeliestTitle(columns: Column[]): Column | undefined {
  const isText = (value: string) => /\p{L}/u.test(value) && !isDate(value)
  const worded = columns.filter((column) => !mostly(column, (value) => ADDRESS.test(value)))
  const candidates = worded.length > 0 ? worded : columns
  const variety = candidates.map(({ values }) => new Set(values.slice(0, SAMPLE).filter(isText)).size)
  const most = Math.max(1, ...variety)
  const varied = candidates.filter((_, index) => (variety[index] ?? 0) >= 0.8 * most)
  const short = varied.filter((column) =>
    mostly(column, (value) => value.length <= TITLE_CHARS && !value.includes('\n')),
  )
  return (
    short.find(
      (column) =>
        meaningOf(column.key)?.property === 'body' ||
        mostly(column, (value) => PHRASE.test(value) && !FULL_NAME.test(value)),
    ) ?? varied[0]
  )
}
