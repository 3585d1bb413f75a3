import { applyEdits, diffEdits, type Edit, startsLine } from './diff-edits.ts'

/**
 * Merges two edits of one text, by line and then by word (sync rule 7). Null means a conflict. Changes too
 * tangled to compare within the diff's budget count as one block, which conflicts with any edit inside it.
 */
export function mergeText(base: string, current: string, incoming: string): string | null {
  if (current === base || current === incoming) return incoming
  if (incoming === base) return current
  // Two first drafts are alternatives, not additions to something.
  if (!base) return null

  const ending = lineEndOf(base)
  const text = base + ending
  const edits = mergeEdits(text, diffEdits(text, current + ending), diffEdits(text, incoming + ending))
  return edits && withoutEnding(applyEdits(text, edits), ending)
}

/** Texts are compared with this at their end, so that adding a line below the last one does not count as changing it. */
export const lineEndOf = (text: string) => (text.includes('\r\n') ? '\r\n' : '\n')

export const withoutEnding = (text: string, ending: string) =>
  text.endsWith(ending) ? text.slice(0, -ending.length) : text

export const byPosition = (a: Edit, b: Edit) => a.start - b.start || a.end - b.end

/** Both lists as one, or null if they clash. Where both add lines at one place, the current ones come first. */
export function mergeEdits(text: string, current: Edit[], incoming: Edit[]): Edit[] | null {
  const accepted: Edit[] = []
  let lastSharedPlace: number | undefined
  for (const edit of [...current, ...incoming].sort(byPosition)) {
    const previous = accepted.pop()
    if (previous && addAtOnePlace(text, previous, edit)) {
      // Each wrote one passage around a blank line, and merging would shuffle their paragraphs.
      if (lastSharedPlace !== undefined && !text.slice(lastSharedPlace, edit.start).trim()) return null
      lastSharedPlace = edit.start
    }
    const reconciled = previous ? reconcile(text, previous, edit) : [edit]
    if (!reconciled) return null
    accepted.push(...reconciled)
  }
  return accepted
}

const isInsertion = (edit: Edit) => edit.start === edit.end

const addsLines = (text: string, edit: Edit) => startsLine(text, edit.start) && edit.text.endsWith('\n')

/** It inserts whole lines, or writes on a line that was empty. */
export const isAddition = (text: string, edit: Edit) =>
  isInsertion(edit) && startsLine(text, edit.start) && (edit.text.endsWith('\n') || text[edit.start] === '\n')

const addAtOnePlace = (text: string, first: Edit, second: Edit) =>
  first.start === second.start &&
  first.text !== second.text &&
  isAddition(text, first) &&
  isAddition(text, second)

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

  if (addAtOnePlace(text, first, second)) {
    const lines = joinAdditions(withoutEnding(first.text, '\n'), withoutEnding(second.text, '\n'))
    const lineEnd = addsLines(text, first) && addsLines(text, second) ? '\n' : ''
    return lines === null ? null : [{ ...first, text: lines + lineEnd }]
  }
  if (isInsertion(first) && isInsertion(second)) {
    if (addsLines(text, first) && !second.text.includes('\n')) return [first, second]
    if (addsLines(text, second) && !first.text.includes('\n')) return [second, first]
    return null
  }
  if (isInsertion(first)) {
    if (beginsWithInsertion(second, first)) return [second]
    // Words added to a line that the other side removed would end up on the next line.
    if (!addsLines(text, first) && text.slice(second.start, second.end).includes('\n')) return null
  }
  if (isInsertion(second) && endsWithInsertion(first, second)) return [first]
  return [first, second]
}

const HAS_WORD = /[\p{L}\p{N}]/u

/**
 * Both additions, with no line twice. If they share only some lines, they are probably two versions of one passage,
 * and that is a conflict. Blank lines, rules and code fences do not count as shared.
 */
function joinAdditions(first: string, second: string): string | null {
  const [firstLines, secondLines] = [first.split('\n'), second.split('\n')]
  if (holdsInOrder(firstLines, secondLines)) return first
  if (holdsInOrder(secondLines, firstLines)) return second
  const known = new Set(firstLines)
  return secondLines.some((line) => known.has(line) && HAS_WORD.test(line)) ? null : `${first}\n${second}`
}

function holdsInOrder(lines: string[], wanted: string[]) {
  let found = 0
  for (const line of lines) if (line === wanted[found]) found++
  return found === wanted.length
}
