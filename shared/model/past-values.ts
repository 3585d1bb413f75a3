import { type Patch, revertPatches } from '../text/patch.ts'
import { continuesEdit, type HistoryEntry, type Slot, type SlotValue, sameSlot } from './history.ts'

export type WriteEntry = Extract<HistoryEntry, { type: 'changed' | 'edited' }>

/** What one operation did to a slot. `entry` is the first of its history entries, and `index` is where that is. */
export type Write = {
  entry: WriteEntry
  index: number
  before: SlotValue
  after: SlotValue
  patches: Patch[]
}

export const writesTo = (slot: Slot, entry: HistoryEntry): entry is WriteEntry =>
  entry.type === 'edited'
    ? sameSlot(slot, { field: 'body', commentId: entry.commentId })
    : entry.type === 'changed' && sameSlot(slot, entry)

/** The writes to a slot, newest first, worked out backwards from the value that it holds now. */
export function* writesBack(history: HistoryEntry[], slot: Slot, current: SlotValue): Generator<Write> {
  let after = current
  let patches: Patch[] = []
  for (let index = history.length - 1; index >= 0; index--) {
    const entry = history[index] as HistoryEntry
    if (!writesTo(slot, entry)) continue
    if (entry.type === 'edited') patches.push(entry.patch)
    if (continuesEdit(entry, history[index - 1])) continue

    patches.reverse()
    const before = entry.type === 'changed' ? entry.from : revertPatches(after ?? '', patches)
    yield { entry, index, before, after, patches }
    after = before
    patches = []
  }
}

/** What a slot held before the history entry at `index` was written. */
export function valueBefore(history: HistoryEntry[], slot: Slot, current: SlotValue, index: number) {
  let value = current
  for (const { before } of writesBack(history.slice(index), slot, current)) value = before
  return value
}
