import { applyEdits, diffEdits, type Edit, startsLine } from './diff-edits.ts'

/**
 * Merges two edits of one text, by line and then by word (sync rule 7). Null means a conflict. Changes too
 * tangled to compare within the diff's budget count as one block, which conflicts with any edit inside it.
 */
export function mergeText(base: string, current: string, incoming: string): string | null {
  if (current === base || current === incoming) return incoming
  if (incoming === base) return current

  // With a final line end, adding a line below the last one does not count as changing it.
  const text = `${base}\n`
  const edits = [...diffEdits(text, `${current}\n`), ...diffEdits(text, `${incoming}\n`)].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )

  const accepted: Edit[] = []
  for (const edit of edits) {
    const previous = accepted.pop()
    const reconciled = previous ? reconcile(text, previous, edit) : [edit]
    if (!reconciled) return null
    accepted.push(...reconciled)
  }
  return applyEdits(text, accepted).replace(/\n$/, '')
}

/** One way out of a conflict: the winner's text, with the loser's edits to every line on which they do not clash. */
export function settleText(base: string, winner: string, loser: string): string {
  const text = `${base}\n`
  const [won = [], lost = []] = [winner, loser].map((side) => diffEdits(text, `${side}\n`))
  const kept = byLine(text, lost).filter((edits) => !edits.some((edit) => clashesWithAny(text, edit, won)))
  return mergeText(base, winner, applyEdits(text, kept.flat()).replace(/\n$/, '')) ?? winner
}

function byLine(text: string, edits: Edit[]): Edit[][] {
  const lines: Edit[][] = []
  for (const [index, edit] of edits.entries()) {
    const previous = edits[index - 1]
    if (previous && !text.slice(previous.end, edit.start).includes('\n')) lines.at(-1)?.push(edit)
    else lines.push([edit])
  }
  return lines
}

const clashesWithAny = (text: string, edit: Edit, others: Edit[]) =>
  others.some((other) => {
    if (other.end < edit.start || edit.end < other.start) return false
    const isFirst = (edit.start - other.start || edit.end - other.end) <= 0
    return !(isFirst ? reconcile(text, edit, other) : reconcile(text, other, edit))
  })

const isInsertion = (edit: Edit) => edit.start === edit.end

const IN_WORD = /^[\p{L}\p{N}]{2}$/u
const splitsWord = (text: string, offset: number) => IN_WORD.test(text.slice(offset - 1, offset + 1))

/** Both sides made the insertion, and one of them also changed the word beside it. */
const beginsWithInsertion = ({ text }: Edit, insertion: Edit) =>
  text.startsWith(insertion.text) && !splitsWord(text, insertion.text.length)
const endsWithInsertion = ({ text }: Edit, insertion: Edit) =>
  text.endsWith(insertion.text) && !splitsWord(text, text.length - insertion.text.length)

/** The edits that stand for two neighbours, or null if they clash. */
function reconcile(text: string, first: Edit, second: Edit): Edit[] | null {
  if (first.end < second.start) return [first, second]
  if (first.start === second.start && first.end === second.end && first.text === second.text) return [first]
  if (first.end > second.start) return null

  const addsLines = (edit: Edit) => startsLine(text, edit.start) && edit.text.endsWith('\n')
  if (isInsertion(first) && isInsertion(second)) {
    if (addsLines(first) && !second.text.includes('\n')) return [first, second]
    if (addsLines(second) && !first.text.includes('\n')) return [second, first]
    return null
  }
  if (isInsertion(first)) {
    if (beginsWithInsertion(second, first)) return [second]
    // Words added to a line that the other side removed would end up on the next line.
    if (!addsLines(first) && text.slice(second.start, second.end).includes('\n')) return null
  }
  if (isInsertion(second) && endsWithInsertion(first, second)) return [first]
  return [first, second]
}
