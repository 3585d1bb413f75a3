import { fold } from '../text/fold.ts'
import { findQualifier, listed, oneOf, parseIssueNumber, parseSort } from './qualifiers.ts'
import { combine, type QueryNode, SORT_KEYS, type Sort, TEXT_PLACES, type TextPlace } from './query.ts'
import type { Word } from './tokenize.ts'

/** What words say about the query as a whole, wherever they stand in it. */
export type Settings = { sort: Sort; places: Set<TextPlace>; hints: Set<string> }

/** The condition that a word stands for. Null if it has none, because it is half typed or only a setting. */
export function readWord(word: Word, endsQuery: boolean, settings: Settings): QueryNode | null {
  if (!word.qualifier) return readText(word)
  const name = fold(word.qualifier)
  const values = word.values.map((value) => fold(value).trim())

  const readEach = <T>(expects: string, read: (value: string, isLast: boolean) => T | null | undefined) =>
    values.flatMap((value, index) => {
      const result = read(value, index === values.length - 1)
      if (!result)
        settings.hints.add(`“${name}:${word.values[index]}” is ignored. ${name}: takes ${expects}.`)
      return result ? [result] : []
    })

  if (name === 'sort') {
    const expects = `${listed([...SORT_KEYS, 'field.NAME'])}, then -asc or -desc if you like`
    settings.sort = readEach(expects, parseSort)[0] ?? settings.sort
    return null
  }
  if (name === 'in') {
    const places = readEach(listed(TEXT_PLACES), (value) => oneOf(TEXT_PLACES, value))
    for (const place of places) settings.places.add(place)
    return null
  }
  // Queries copied from GitHub begin with this, and here it is true of everything.
  if (fold(word.text) === 'is:issue') return null

  const qualifier = findQualifier(name)
  if (!qualifier) {
    settings.hints.add(`“${word.qualifier}:” is not a filter, so “${word.text}” is searched as text.`)
    return readText(word)
  }
  const stillTyping = endsQuery && (word.quoteLeftOpen || !word.quoted) && !word.text.endsWith(',')
  return combine(
    'or',
    readEach(qualifier.expects, (text, isLast) =>
      qualifier.read({ text, unfinished: stillTyping && isLast }),
    ),
  )
}

function readText({ text, quoted }: Word): QueryNode | null {
  if (!quoted && text === '#') return null
  const number = !quoted && text.startsWith('#') ? parseIssueNumber(text) : null
  if (number !== null) return { type: 'number', number }
  const needle = fold(text)
  return needle.trim() ? { type: 'text', needle } : null
}
