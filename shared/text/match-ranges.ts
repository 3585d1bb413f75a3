import { fold } from './fold.ts'

const ASCII = /^\p{ASCII}*$/u

export type TextRange = { start: number; end: number }

/** Where a text holds any of the folded needles, as it was written: in order, and with overlaps joined. */
export function matchRanges(text: string, needles: readonly string[]): TextRange[] {
  if (needles.length === 0) return []
  const folded = fold(text)
  const found: TextRange[] = []
  for (const needle of needles.filter(Boolean)) {
    for (let at = folded.indexOf(needle); at >= 0; at = folded.indexOf(needle, at + needle.length)) {
      found.push({ start: at, end: at + needle.length })
    }
  }
  return joined(joined(found).map((range) => unfoldRange(text, range)))
}

function joined(ranges: TextRange[]): TextRange[] {
  const result: TextRange[] = []
  for (const range of ranges.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1)
    if (last && range.start <= last.end) last.end = Math.max(last.end, range.end)
    else result.push(range)
  }
  return result
}

/** The part of a text that folds to a range of `fold(text)`. It never parts a letter from its accents. */
export function unfoldRange(text: string, range: TextRange): TextRange {
  if (ASCII.test(text)) return range
  const foldedLength = (length: number) => fold(text.slice(0, length)).length

  /** The longest start of the text that folds to no more than this. Folding one letter at a time would differ. */
  function reach(limit: number) {
    let [low, high] = [0, text.length]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (foldedLength(middle) <= limit) low = middle
      else high = middle - 1
    }
    return low
  }

  return { start: reach(range.start), end: reach(foldedLength(reach(range.end - 1) + 1)) }
}
