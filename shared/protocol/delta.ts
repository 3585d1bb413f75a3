import { makePatches } from '../text/patch.ts'

/** How one JSON value differs from another. Its size follows the change, however large the values are. */
export type Delta =
  | { set: unknown }
  | { edits: TextEdit[] }
  /** An object, or with `length` an array, whose keys are then its indexes. A key whose delta is null is removed. */
  | { keys: Record<string, Delta | null>; length?: number }

/** Its offset counts in the text as the edits before it have left it. */
type TextEdit = [offset: number, removedChars: number, added: string]

/** A shorter text is simply sent again. */
const LONG_TEXT_CHARS = 200

type Container = Record<string, unknown>

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null

/** Undefined if the values are the same. Parts that they share by reference cost one comparison each. */
export function makeDelta(before: unknown, after: unknown): Delta | undefined {
  if (before === after) return undefined
  if (typeof before === 'string' && typeof after === 'string' && after.length > LONG_TEXT_CHARS)
    return textDelta(before, after)
  if (Array.isArray(before) && Array.isArray(after)) return arrayDelta(before, after)
  if (isContainer(before) && isContainer(after) && !Array.isArray(before) && !Array.isArray(after))
    return objectDelta(before, after)
  return { set: after }
}

function textDelta(before: string, after: string): Delta {
  const patches = makePatches(before, after)
  return { edits: patches.map(({ offset, removed, added }) => [offset, removed.length, added]) }
}

function arrayDelta(before: unknown[], after: unknown[]): Delta | undefined {
  const keys: Record<string, Delta> = {}
  after.forEach((item, index) => {
    const delta = makeDelta(before[index], item)
    if (delta) keys[index] = delta
  })
  const isSame = before.length === after.length && Object.keys(keys).length === 0
  return isSame ? undefined : { keys, length: after.length }
}

/** As in JSON, a key whose value is undefined is not there. */
function objectDelta(before: Container, after: Container): Delta | undefined {
  const changes: [string, Delta | null][] = []
  for (const key of Object.keys(after)) {
    const delta = after[key] === undefined ? undefined : makeDelta(own(before, key), after[key])
    if (delta) changes.push([key, delta])
  }
  for (const key of Object.keys(before)) {
    if (before[key] !== undefined && own(after, key) === undefined) changes.push([key, null])
  }
  return changes.length > 0 ? { keys: Object.fromEntries(changes) } : undefined
}

const own = (container: Container, key: string) =>
  Object.hasOwn(container, key) ? container[key] : undefined

/** Returns the later value, given the earlier one, which it leaves as it is. */
export function applyDelta(before: unknown, delta: Delta): unknown {
  if ('set' in delta) return delta.set
  if ('edits' in delta) {
    return delta.edits.reduce(
      (text, [offset, removedChars, added]) =>
        text.slice(0, offset) + added + text.slice(offset + removedChars),
      before as string,
    )
  }

  const { keys, length } = delta
  if (length !== undefined) {
    const items = (before as unknown[]).slice(0, length)
    for (const [index, change] of Object.entries(keys))
      if (change) items[Number(index)] = applyDelta(items[Number(index)], change)
    return items
  }
  const entries = new Map(Object.entries(before as Container))
  for (const [key, change] of Object.entries(keys)) {
    if (change) entries.set(key, applyDelta(entries.get(key), change))
    else entries.delete(key)
  }
  return Object.fromEntries(entries)
}
