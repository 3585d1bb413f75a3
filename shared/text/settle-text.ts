import { applyEdits, diffEdits, type Edit, startsLine } from './diff-edits.ts'
import { byPosition, isAddition, lineEndOf, mergeEdits, withoutEnding } from './merge-text.ts'

/** What each way out of a conflict leaves. */
export type Outcomes<Value = string> = {
  /** The text as it stands, untouched. */
  current: Value
  /** The other version, with the current edits to every line on which the two do not clash. */
  other: Value
  /** A start for combining them by hand: all that either added, and the current wording of a line that both changed. */
  combined: Value
}

export function settleText(base: string, current: string, other: string): Outcomes {
  if (!base) return { current, other, combined: [current, other].filter(Boolean).join('\n\n') }

  const ending = lineEndOf(base)
  const text = base + ending
  const currentEdits = diffEdits(text, current + ending)
  const otherEdits = diffEdits(text, other + ending)
  const ofCurrent = splitByClash(text, currentEdits, otherEdits)
  const ofOther = splitByClash(text, otherEdits, currentEdits)

  const preferringOther = mergeEdits(text, ofCurrent.clear, otherEdits) ?? otherEdits
  const preferringCurrent = mergeEdits(text, currentEdits, ofOther.clear)
  const leftOut = preferringCurrent ? ofOther.clashing : byLine(text, otherEdits)
  const kept = preferringCurrent ?? currentEdits
  const added = leftOut
    .filter((edits) => bringsLines(text, edits))
    .map((edits) => placeBelow(text, edits, kept))

  return {
    current,
    other: withoutEnding(applyEdits(text, preferringOther), ending),
    combined: withoutEnding(applyEdits(text, [...kept, ...added].sort(byPosition)), ending),
  }
}

/** The edits to one line stand or fall together, since half of a reworded sentence is not what anyone wrote. */
function splitByClash(text: string, edits: Edit[], rivals: Edit[]) {
  const clashes = (edit: Edit) =>
    rivals.some(
      (rival) => rival.end >= edit.start && edit.end >= rival.start && !mergeEdits(text, [edit], [rival]),
    )
  const [clear, clashing]: [Edit[], Edit[][]] = [[], []]
  for (const line of byLine(text, edits)) {
    if (line.some(clashes)) clashing.push(line)
    else clear.push(...line)
  }
  return { clear, clashing }
}

function byLine(text: string, edits: Edit[]): Edit[][] {
  const lines: Edit[][] = []
  for (const [index, edit] of edits.entries()) {
    const previous = edits[index - 1]
    const sharesLine =
      previous && !isAddition(text, previous) && !text.slice(previous.end, edit.start).includes('\n')
    if (sharesLine) lines.at(-1)?.push(edit)
    else lines.push([edit])
  }
  return lines
}

const lineEndsIn = (text: string) => text.split('\n').length - 1

const bringsLines = (text: string, edits: Edit[]) =>
  edits.some((edit) => isAddition(text, edit)) ||
  edits.reduce(
    (more, edit) => more + lineEndsIn(edit.text) - lineEndsIn(text.slice(edit.start, edit.end)),
    0,
  ) > 0

const lineBoundaryFrom = (text: string, offset: number) =>
  startsLine(text, offset) ? offset : text.indexOf('\n', offset) + 1

/** An insertion of the whole lines that these edits would leave, below the kept edits that they clash with. */
function placeBelow(text: string, edits: Edit[], kept: Edit[]): Edit {
  const [first, last] = [edits[0] as Edit, edits.at(-1) as Edit]
  const start = startsLine(text, first.start) ? first.start : text.lastIndexOf('\n', first.start - 1) + 1
  const endsLine = startsLine(text, last.end) && (last.text === '' || last.text.endsWith('\n'))
  const end = endsLine ? last.end : text.indexOf('\n', last.end) + 1 || text.length
  const lines = applyEdits(text.slice(0, end), edits).slice(start)

  let place = end
  for (const edit of kept)
    if (edit.start < place && place < edit.end) place = lineBoundaryFrom(text, edit.end)
  return { start: place, end: place, text: lines }
}
