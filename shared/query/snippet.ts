import { withoutMarks } from '../markdown/without-marks.ts'
import { type Issue, liveComments } from '../model/issue.ts'
import { fold } from '../text/fold.ts'
import { unfoldRange } from '../text/match-ranges.ts'
import type { TextTerm } from './text-terms.ts'

/** Little comes before the match, so that it shows however narrow the row is. */
const CHARS_BEFORE = 16
const CHARS_AFTER = 160
/** Finding links takes time that grows with the square of a line's length. */
const LONGEST_TIDIED = 2000
const HALF_A_CHARACTER = /\p{Surrogate}/gu

export type Snippet = { place: 'description' | 'comment'; text: string }

/** The words around the first match of the first term that the issue's text holds. */
export function snippetOf(issue: Issue, terms: readonly TextTerm[]): Snippet | undefined {
  for (const { needle, inBody, inComments } of terms) {
    const text = inBody && cut(issue.body, needle)
    if (text) return { place: 'description', text }
    for (const { body } of inComments ? liveComments(issue) : []) {
      const text = cut(body, needle)
      if (text) return { place: 'comment', text }
    }
  }
  return undefined
}

function cut(whole: string, needle: string) {
  const holds = (text: string) => fold(text).includes(needle)
  const written = whole.split('\n').find(holds)
  if (written === undefined) return undefined
  const tidied = written.length <= LONGEST_TIDIED ? withoutMarks(written) : written
  const line = holds(tidied) ? tidied : written
  const at = fold(line).indexOf(needle)
  const { start, end } = unfoldRange(line, { start: at, end: at + needle.length })
  const before =
    start > CHARS_BEFORE
      ? `…${line.slice(start - CHARS_BEFORE, start).replace(/^\S*\s/, '')}`
      : line.slice(0, start)
  const after = line.slice(start, end + CHARS_AFTER) + (line.length > end + CHARS_AFTER ? '…' : '')
  return (before + after).replace(HALF_A_CHARACTER, '').trim()
}
