import { fold } from '../text/fold.ts'
import { readyToExtend, requiredWords } from './outline.ts'
import { DEFAULT_SORT, type Sort } from './query.ts'
import { quote, tokenize, type Word } from './tokenize.ts'

export type StateFilter = 'open' | 'closed' | 'all'

const same = (a: string, b: string) => fold(a).trim() === fold(b).trim()
const wordsFor = (text: string, qualifier: string) =>
  requiredWords(text).filter((word) => word.qualifier === qualifier)

/** The values that a menu shows as ticked. Those that are negated, in parentheses or beside an OR are not its own. */
export const selectedValues = (text: string, qualifier: string): string[] =>
  wordsFor(text, qualifier).flatMap((word) => word.values)

export const isSelected = (text: string, qualifier: string, value: string) =>
  selectedValues(text, qualifier).some((selected) => same(selected, value))

/** Adds a value as one more alternative (`label:bug,ui`), or takes it out if it is there. */
export function toggleValue(text: string, qualifier: string, value: string): string {
  const words = wordsFor(text, qualifier)
  if (isSelected(text, qualifier, value)) {
    return rewrite(text, words, (word) => word.values.filter((selected) => !same(selected, value)))
  }
  if (words.length === 0) return append(text, qualifier, value)
  return rewrite(text, words.slice(-1), (word) => [...word.values, value])
}

export const clearValues = (text: string, qualifier: string) =>
  rewrite(text, wordsFor(text, qualifier), () => [])

const isState = (value: string) => same(value, 'open') || same(value, 'closed')
const stateWords = (text: string) =>
  requiredWords(text).filter(
    (word) => (word.qualifier === 'is' || word.qualifier === 'state') && word.values.some(isState),
  )

export function selectedState(text: string): StateFilter {
  const values = stateWords(text).flatMap((word) => word.values)
  const open = values.some((value) => same(value, 'open'))
  const closed = values.some((value) => same(value, 'closed'))
  if (open === closed) return 'all'
  return open ? 'open' : 'closed'
}

export const setState = (text: string, state: StateFilter) =>
  setOnly(text, stateWords(text), 'is', state === 'all' ? null : state)

/** The usual order needs no word. To read the order, parse the query. */
export function setSort(text: string, { key, direction }: Sort, usual = DEFAULT_SORT): string {
  const words = tokenize(text).filter(
    (token): token is Word => token.type === 'word' && token.qualifier === 'sort',
  )
  const isUsual = key === usual.key && direction === usual.direction
  return setOnly(text, words, 'sort', isUsual ? null : `${key}-${direction}`)
}

/** Leaves one of the words, in its place, with this value; or none of them. */
function setOnly(text: string, words: Word[], qualifier: string, value: string | null): string {
  if (value && words.length === 0) return append(text, qualifier, value)
  return rewrite(text, words, (word) => (value && word === words[0] ? [value] : []))
}

const append = (text: string, qualifier: string, value: string) =>
  `${readyToExtend(text)} ${qualifier}:${quote(value)}`.trimStart()

/** Gives each word new values, and removes those that are left with none. */
function rewrite(text: string, words: Word[], valuesFor: (word: Word) => string[]): string {
  return words.reduceRight((rest, word) => {
    const values = valuesFor(word)
    const before = rest.slice(0, word.start)
    const after = rest.slice(word.end)
    if (values.length > 0) return `${before}${word.qualifier}:${values.map(quote).join(',')}${after}`
    return `${before.replace(/(^|\s)(AND\s+|NOT\s+|-)$/, '').trimEnd()} ${after.trimStart()}`.trim()
  }, text)
}
