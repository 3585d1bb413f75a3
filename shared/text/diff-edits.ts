import { diffTokens } from './diff-tokens.ts'
import type { Budget } from './shortest-hunks.ts'
import { codePointEnd, lineEnd, type TokenEnd, tokenize, wordEnd } from './tokens.ts'

/** The characters from `start` up to `end` of the old text became `text`. */
export type Edit = { start: number; end: number; text: string }

/** The most that one diff may search, whatever the texts. All else that it does is linear in their length. */
export const DIFF_STEPS = 800_000
/** What it costs to begin comparing two passages, however short they are. */
const STEPS_PER_PASSAGE = 300

export const diffBudget = (): Budget => ({ steps: DIFF_STEPS })

/** `anchorRun` is how many tokens in a row must match before that is unlikely to be chance. */
type Unit = { endOf: TokenEnd; anchorRun: number }

const LINES: Unit = { endOf: lineEnd, anchorRun: 1 }
const WORDS: Unit = { endOf: wordEnd, anchorRun: 5 }
const CHARACTERS: Unit = { endOf: codePointEnd, anchorRun: 16 }

/** What changed, in order: first by line, then by word within the lines that differ. */
export function diffEdits(before: string, after: string, budget = diffBudget()): Edit[] {
  return editsBy(LINES, before, after, budget).flatMap((block) => {
    const lines = before.slice(block.start, block.end)
    if (!lines || !block.text || budget.steps <= 0) return block
    return editsBy(WORDS, lines, block.text, budget).map((edit, index, edits) =>
      shifted(asWholeLines(edit, lines, edits[index - 1]?.end ?? 0), block.start),
    )
  })
}

/** The same change as smaller edits, which may begin and end inside a word. */
export const byCharacter = (before: string, { start, end, text }: Edit, budget: Budget): Edit[] =>
  editsBy(CHARACTERS, before.slice(start, end), text, budget).map((edit) => shifted(edit, start))

const shifted = ({ start, end, text }: Edit, by: number): Edit => ({ start: start + by, end: end + by, text })

function editsBy({ endOf, anchorRun }: Unit, before: string, after: string, budget: Budget): Edit[] {
  budget.steps -= STEPS_PER_PASSAGE
  const [old, fresh] = [tokenize(before, endOf), tokenize(after, endOf)]
  const edits = diffTokens(old, fresh, anchorRun, budget).map(({ from, to, newFrom, newTo }) => ({
    start: old.offsets[from] as number,
    end: old.offsets[to] as number,
    text: after.slice(fresh.offsets[newFrom], fresh.offsets[newTo]),
  }))
  // Tokens were compared by their hashes. If two that differ share one, the whole passage counts as changed.
  return applyEdits(before, edits) === after ? edits : [{ start: 0, end: before.length, text: after }]
}

export function applyEdits(text: string, edits: Edit[]): string {
  let edited = ''
  let offset = 0
  for (const edit of edits) {
    edited += text.slice(offset, edit.start) + edit.text
    offset = edit.end
  }
  return edited + text.slice(offset)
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
