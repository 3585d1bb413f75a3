import { diffEdits, type Edit } from './diff-edits.ts'

export type DiffPart = { text: string; change: 'same' | 'added' | 'removed' }

/** Both texts as one run of parts, for showing what changed. Past the diff's budget the parts get coarser. */
export function diffWords(before: string, after: string): DiffPart[] {
  const parts: DiffPart[] = []
  let offset = 0
  for (const { start, end, text } of asPhrases(diffEdits(before, after), before)) {
    parts.push(
      { text: before.slice(offset, start), change: 'same' },
      { text: before.slice(start, end), change: 'removed' },
      { text, change: 'added' },
    )
    offset = end
  }
  parts.push({ text: before.slice(offset), change: 'same' })
  return parts.filter((part) => part.text)
}

/** A rewritten phrase reads better as one change than as words that alternate around their spaces. */
function asPhrases(edits: Edit[], before: string): Edit[] {
  const phrases: Edit[] = []
  for (const edit of edits) {
    const last = phrases.at(-1)
    const gap = before.slice(last?.end, edit.start)
    if (last && /^ *$/.test(gap)) Object.assign(last, { end: edit.end, text: last.text + gap + edit.text })
    else phrases.push({ ...edit })
  }
  return phrases
}
