import { type Budget, diffTokens } from './diff-tokens.ts'

/** The characters from `start` up to `end` of the old text became `text`. */
export type Edit = { start: number; end: number; text: string }

export const DIFF_COMPARISONS = 2_000_000

const LINE = /[^\n]*\n|[^\n]+/g

/** In scripts that are written without spaces, each character counts as a word. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar', 'Tibetan']
const LETTERS = String.raw`[^\s\p{P}\p{S}\p{C}${UNSPACED.map((script) => `\\p{sc=${script}}`).join('')}]+`
const CHARACTER = String.raw`\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200d\p{Extended_Pictographic})*`
/** `1.2.3` and `don't` are one word each: half from either author would be a value that nobody wrote. */
const WORD = new RegExp(String.raw`${LETTERS}(?:[._'’:/-]${LETTERS})*|[ \t]+|${CHARACTER}|[^]`, 'gu')

/** What changed, in order: first by line, then by word within the lines that differ. */
export function diffEdits(before: string, after: string): Edit[] {
  const budget = { comparisons: DIFF_COMPARISONS }
  return editsBy(LINE, before, after, budget).flatMap(({ start, end, text }) => {
    const lines = before.slice(start, end)
    if (!lines || !text) return { start, end, text }
    return editsBy(WORD, lines, text, budget)
      .map((edit, index, edits) => asWholeLines(edit, lines, edits[index - 1]?.end ?? 0))
      .map((edit) => ({ ...edit, start: start + edit.start, end: start + edit.end }))
  })
}

function editsBy(token: RegExp, before: string, after: string, budget: Budget): Edit[] {
  const old: string[] = before.match(token) ?? []
  const fresh: string[] = after.match(token) ?? []
  let passed = 0
  let offset = 0
  const offsetOf = (index: number) => {
    while (passed < index) offset += old[passed++]?.length ?? 0
    return offset
  }
  return diffTokens(old, fresh, budget).map(({ from, to, newFrom, newTo }) => ({
    start: offsetOf(from),
    end: offsetOf(to),
    text: fresh.slice(newFrom, newTo).join(''),
  }))
}

/**
 * A list item added above a similar one looks as if it began after their shared `- [ ] `. Moving the edit back to
 * the start of the line keeps someone else's tick on the item that they ticked.
 */
function asWholeLines(edit: Edit, before: string, earliest: number): Edit {
  if (edit.text && edit.start < edit.end) return edit
  const moved = edit.text || before.slice(edit.start, edit.end)
  const lines = moved.slice(0, moved.lastIndexOf('\n') + 1)
  const head = moved.slice(lines.length)
  const start = edit.start - head.length
  if (!lines || start < earliest || !startsLine(before, start) || !before.startsWith(head, start)) return edit
  return { start, end: edit.end - head.length, text: edit.text && head + lines }
}

export const startsLine = (text: string, offset: number) => offset === 0 || text[offset - 1] === '\n'
