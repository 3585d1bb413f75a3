import { handleOf } from '../model/person.ts'
import { fold } from '../text/fold.ts'
import { qualifierMeanings } from './qualifier-meanings.ts'
import { qualifierValues, type Value, type ValueSource, type Values } from './qualifier-values.ts'
import { oneOf } from './qualifiers.ts'
import { FIELD_PREFIX, PERSON_ROLES } from './query.ts'
import { quote, tokenize, valueSpans, type Word } from './tokenize.ts'

const MOST_SUGGESTIONS = 50

export type Suggestion = Value & { /** What it puts in the query. */ written: string }

export type Completion = {
  /** The stretch of the query that a suggestion replaces. */
  start: number
  end: number
  /** The qualifier whose value is being completed. Without one, the suggestions are qualifiers. */
  qualifier?: { name: string; meaning: string }
  /** What is typed is unfinished, so the suggestions are worth showing unasked. Never so for a plain word. */
  pressing: boolean
  suggestions: Suggestion[]
}

/** What could be written at the caret. Null inside a phrase, or after a qualifier that does not exist. */
export function suggest(text: string, caret: number, source: ValueSource): Completion | null {
  const meanings = qualifierMeanings(source.tracker)
  const word = tokenize(text).find(
    (token): token is Word => token.type === 'word' && token.start <= caret && caret <= token.end,
  )
  if (!word?.qualifier) {
    if (word?.quoted) return null
    const { start, end } = word ?? { start: caret, end: caret }
    const typed = fold(text.slice(start, end))
    const suggestions = [...meanings]
      .filter(([name]) => name.startsWith(typed) || name.startsWith(FIELD_PREFIX + typed))
      .map(([name, detail]) => ({ value: `${name}:`, written: `${name}:`, detail }))
    return { start, end, pressing: typed.startsWith(FIELD_PREFIX), suggestions }
  }

  const name = word.qualifier === 'state' ? 'is' : fold(word.qualifier)
  const meaning = meanings.get(name)
  const spans = valueSpans(text, word)
  const span = spans.find(({ start, end }) => start <= caret && caret <= end)
  if (!meaning || !span) return null

  const read = (start: number, end: number) => fold(unquote(text.slice(start, end))).trim()
  const whole = read(span.start, span.end)
  const others = spans.filter((other) => other !== span).map(({ start, end }) => read(start, end))
  const { values, accepts } = foldedValues(name, source)
  const closesQuote = word.quoted && !word.quoteLeftOpen && text.charAt(span.end - 1) === '"'
  const isWhole = closesQuote || accepts?.(whole) || values.some(({ folded }) => folded === whole)

  const typed = read(span.start, caret)
  const isPerson = oneOf(PERSON_ROLES, name) !== undefined
  const isHandle = (folded: string) => isPerson && `@${handleOf(folded)}`.startsWith(typed)
  const holds = (folded: string) => folded.includes(typed) || (typed.startsWith('@') && isHandle(folded))
  const matches = values.filter(({ folded }) => holds(folded) && !others.includes(folded))
  const begins = ({ folded }: Folded) => folded.startsWith(typed) || folded.startsWith(`@${typed}`)
  const suggestions = [...matches.filter(begins), ...matches.filter((match) => !begins(match))]
    .slice(0, MOST_SUGGESTIONS)
    .map(({ value, detail }) => ({ value, detail, written: quote(value) }))
  return { ...span, qualifier: { name, meaning }, pressing: !isWhole, suggestions }
}

/** The query with a suggestion in its place. After a value that ends its word, the caret is ready for the next. */
export function complete(text: string, { start, end, qualifier }: Completion, { written }: Suggestion) {
  const before = text.slice(0, start) + written
  const after = text.slice(end)
  if (!qualifier || /^[,)]/.test(after)) return { text: before + after, caret: before.length }
  return { text: `${before} ${after.trimStart()}`, caret: before.length + 1 }
}

const unquote = (written: string) => written.replace(/\\(["\\])|"/g, '$1')

type Folded = Value & { folded: string }
type FoldedValues = Pick<Values, 'accepts'> & { values: Folded[] }

const lastValues = new WeakMap<ValueSource, { qualifier: string; read: FoldedValues }>()

/** Gathering people reads every issue, so it is not done again for each key while the source stays the same. */
function foldedValues(qualifier: string, source: ValueSource): FoldedValues {
  const last = lastValues.get(source)
  if (last?.qualifier === qualifier) return last.read
  const { values, accepts } = qualifierValues(qualifier, source)
  const read = { accepts, values: values.map((each) => ({ ...each, folded: fold(each.value).trim() })) }
  lastValues.set(source, { qualifier, read })
  return read
}
