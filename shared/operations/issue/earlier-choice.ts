import { type Slot, type SlotValue, sameSlot } from '../../model/history.ts'
import type { Issue } from '../../model/issue.ts'
import { valueBefore, writesTo } from '../../model/past-values.ts'

/** How a conflict was ended: the value that this left, and whether that was the one that already stood. */
export type Choice = { value: SlotValue; keptCurrent: boolean }

/** The choice that ended the conflict which held `other`, if the history shows one. */
export function earlierChoice(issue: Issue, slot: Slot, other: SlotValue, current: SlotValue): Choice | null {
  const { history, conflicts } = issue
  const setAside = history
    .filter((entry) => entry.type === 'set-aside')
    .filter((entry) => sameSlot(entry, slot))
  const named = setAside.findLast(({ value }) => value === other)
  if (!named) return null

  // An author who goes on editing sets their own value aside too. That updates the conflict and does not end it.
  const isOpen = conflicts.some(
    (conflict) => sameSlot(conflict, slot) && conflict.by === named.author && !conflict.disputed,
  )
  if (named.by === named.author && isOpen) return null
  const { operationId } = setAside.findLast(({ author }) => author === named.author) ?? named

  const next = history.findLastIndex((entry) => entry.operationId === operationId) + 1
  return {
    value: valueBefore(history, slot, current, next),
    keptCurrent: !history.some((entry) => entry.operationId === operationId && writesTo(slot, entry)),
  }
}
