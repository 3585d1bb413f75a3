import * as z from 'zod/mini'
import { applyEdits, byCharacter, diffBudget, diffEdits, type Edit } from './diff-edits.ts'

export const patchSchema = z.object({ offset: z.int(), removed: z.string(), added: z.string() })

/** One changed place in a long text. Both sides may include a few unchanged words around it. */
export type Patch = z.infer<typeof patchSchema>

/** Edits that are closer than this share a patch, since storing what lies between costs less than a second one. */
const JOIN_CHARS = 80
/** A replacement longer than this may be a small change to one huge word, such as pasted base64. */
const LONG_EDIT_CHARS = 100
/** How many unchanged characters the patches of one change have between them, to be readable by themselves. */
const CONTEXT_CHARS = 64

/**
 * The changed places, first to last, found with bounded work. They apply one after another: each offset counts in
 * the text that the patches before it leave, and so also in `after`.
 */
export function makePatches(before: string, after: string): Patch[] {
  if (before === after) return []
  const budget = diffBudget()
  const isLong = ({ start, end, text }: Edit) => Math.min(end - start, text.length) > LONG_EDIT_CHARS
  const edits = diffEdits(before, after, budget).flatMap((edit) =>
    isLong(edit) ? byCharacter(before, edit, budget) : edit,
  )
  const places = joinNeighbours(before, edits)
  const reach = Math.floor(CONTEXT_CHARS / 2 / places.length)

  let growth = 0
  return places.map(({ start, end, text }) => {
    const lead = wordsBefore(before, start, reach)
    const trail = wordsAfter(before, end, reach)
    const offset = start - lead.length + growth
    growth += text.length - (end - start)
    return { offset, removed: lead + before.slice(start, end) + trail, added: lead + text + trail }
  })
}

/** The text as it is after the patches of one change. */
export function applyPatches(before: string, patches: Patch[]): string {
  let growth = 0
  const edits = patches.map(({ offset, removed, added }) => {
    const start = offset - growth
    growth += added.length - removed.length
    return { start, end: start + removed.length, text: added }
  })
  return applyEdits(before, edits)
}

/** The text as it was before the patches of one change. */
export const revertPatches = (after: string, patches: Patch[]) =>
  applyEdits(
    after,
    patches.map(({ offset, removed, added }) => ({
      start: offset,
      end: offset + added.length,
      text: removed,
    })),
  )

function joinNeighbours(before: string, edits: Edit[]): Edit[] {
  const joined: Edit[] = []
  for (const edit of edits) {
    const last = joined.at(-1)
    if (last && edit.start - last.end < JOIN_CHARS) {
      last.text += before.slice(last.end, edit.start) + edit.text
      last.end = edit.end
    } else joined.push({ ...edit })
  }
  return joined
}

/** The whole words on the same line that lie within `reach` characters before the offset. */
function wordsBefore(text: string, offset: number, reach: number) {
  const near = offset > reach ? text.slice(offset - reach - 1, offset) : `\n${text.slice(0, offset)}`
  const edge = near.includes('\n') ? near.lastIndexOf('\n') : near.indexOf(' ')
  return edge === -1 ? '' : near.slice(edge + 1)
}

function wordsAfter(text: string, offset: number, reach: number) {
  const near = `${text.slice(offset, offset + reach + 1)}\n`.slice(0, reach + 1)
  const edge = near.includes('\n') ? near.indexOf('\n') : near.lastIndexOf(' ')
  return edge === -1 ? '' : near.slice(0, edge)
}
