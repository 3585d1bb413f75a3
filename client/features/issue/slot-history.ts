import {
  fieldIdOf,
  type HistoryEntry,
  isCustom,
  type Slot,
  type SlotValue,
  sameSlot,
} from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { nameIn } from '#shared/move/name-only.ts'
import { SLOT_NAMES, storedValue } from '#shared/operations/slot.ts'
import { revertPatch } from '#shared/text/patch.ts'

type Write = Extract<HistoryEntry, { type: 'changed' | 'edited' }>

export const commentOf = (issue: Issue, commentId: string | undefined) =>
  commentId === undefined ? undefined : issue.comments.find(({ id }) => id === commentId)

export function slotName({ field, commentId }: Slot, { fields }: Tracker) {
  if (commentId) return 'a comment'
  if (!isCustom(field)) return `the ${SLOT_NAMES[field]}`
  const name = findTerm(fields, fieldIdOf(field))?.name ?? nameIn(fieldIdOf(field))
  return name ? `“${name}”` : 'a custom field'
}

const writesTo =
  (slot: Slot) =>
  (entry: HistoryEntry): entry is Write =>
    entry.type === 'edited'
      ? sameSlot(slot, { field: 'body', commentId: entry.commentId })
      : entry.type === 'changed' && sameSlot(slot, entry)

/** The value that stands, with who wrote it last and when. */
export function standing(issue: Issue, slot: Slot) {
  const comment = commentOf(issue, slot.commentId)
  const { author, createdAt } = comment ?? issue
  const { by = author, at = createdAt } = issue.history.findLast(writesTo(slot)) ?? {}
  return { by, at, value: slot.commentId ? (comment?.body ?? '') : storedValue(issue, slot) }
}

/** The value that stood when an entry was written. */
export const valueAt = (issue: Issue, slot: Slot, entry: HistoryEntry): SlotValue =>
  issue.history
    .slice(issue.history.indexOf(entry) + 1)
    .filter(writesTo(slot))
    .reduceRight(
      (value, write) => (write.type === 'changed' ? write.from : revertPatch(value ?? '', write.patch)),
      standing(issue, slot).value,
    )
