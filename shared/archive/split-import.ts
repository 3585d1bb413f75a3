import { OPERATION_CHARS } from '../import/batch-limits.ts'
import type { HistoryEntry } from '../model/history.ts'
import type { ArgsOf } from '../operations/intent.ts'

type Args = ArgsOf<'issue.import'>

export const sizeOf = (value: unknown) => JSON.stringify(value).length

/**
 * A new issue as operations that each fit a push. The first has the newest history and the others go back from
 * there, so the oldest entry that an issue holds tells where an import that was interrupted goes on.
 */
export function splitImport(whole: Args): Args[] {
  if (sizeOf(whole) <= OPERATION_CHARS) return [whole]
  const [history = [], ...earlier] = historyParts(whole.history ?? [])
  return [
    { ...whole, comments: [], history },
    ...additions(whole, whole.comments, earlier.toReversed().flat()),
  ]
}

/** Operations that add these to an issue that is there. */
export function additions(issue: Args, comments: Args['comments'], earlier: HistoryEntry[]): Args[] {
  const { number, title, source, author, createdAt, updatedAt } = issue
  const identity = { number, title, source, author, createdAt, updatedAt }
  return [
    ...inParts(comments).map((part) => ({ ...identity, comments: part })),
    ...historyParts(earlier).map((history) => ({
      ...identity,
      comments: [],
      history,
      earlier: true as const,
    })),
  ]
}

/** The newest part first. The entries of one operation stay together, since its id is all that tells them. */
const historyParts = (history: HistoryEntry[]) =>
  inParts(history.toReversed(), (a, b) => a.operationId === b.operationId).map((part) => part.reverse())

function inParts<T>(items: T[], belongTogether: (a: T, b: T) => boolean = () => false): T[][] {
  const parts: T[][] = []
  let chars = 0
  for (const item of items) {
    const size = sizeOf(item)
    const last = parts.at(-1)
    const fits = last && (chars + size <= OPERATION_CHARS || belongTogether(last.at(-1) as T, item))
    if (fits) last.push(item)
    else parts.push([item])
    chars = fits ? chars + size : size
  }
  return parts
}
