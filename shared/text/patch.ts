import * as z from 'zod/mini'

export const patchSchema = z.object({ offset: z.int(), removed: z.string(), added: z.string() })

/** One change to a long text: the whole lines that differ, without the unchanged ones around them. */
export type Patch = z.infer<typeof patchSchema>

export function makePatch(before: string, after: string): Patch {
  const shortest = Math.min(before.length, after.length)
  let same = 0
  while (same < shortest && before[same] === after[same]) same++
  const offset = same === 0 ? 0 : before.lastIndexOf('\n', same - 1) + 1

  let sameAtEnd = 0
  while (sameAtEnd < shortest - offset && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++
  const lineEnd = before.indexOf('\n', before.length - sameAtEnd)
  const kept = lineEnd === -1 ? 0 : before.length - lineEnd

  return {
    offset,
    removed: before.slice(offset, before.length - kept),
    added: after.slice(offset, after.length - kept),
  }
}

/** The text as it was before the patch. */
export const revertPatch = (text: string, { offset, removed, added }: Patch) =>
  text.slice(0, offset) + removed + text.slice(offset + added.length)
