import { fieldIdOf, type HistoryEntry, isCustom, type Slot, type SlotValue } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { valueBefore, writesBack, writesTo } from '#shared/model/past-values.ts'
import { findTerm } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { nameIn } from '#shared/move/name-only.ts'
import { SLOT_NAMES, storedValue } from '#shared/operations/slot.ts'

export const commentOf = (issue: Issue, commentId: string | undefined) =>
  commentId === undefined ? undefined : issue.comments.find(({ id }) => id === commentId)

export function slotName({ field, commentId }: Slot, { fields }: Tracker) {
  if (commentId) return 'a comment'
  if (!isCustom(field)) return `the ${SLOT_NAMES[field]}`
  const name = findTerm(fields, fieldIdOf(field))?.name ?? nameIn(fieldIdOf(field))
  return name ? `“${name}”` : 'a custom field'
}

/** The value that stands, with who wrote it last and when. */
export function standing(issue: Issue, slot: Slot) {
  const comment = commentOf(issue, slot.commentId)
  const { author, createdAt } = comment ?? issue
  const { by = author, at = createdAt } = issue.history.findLast((entry) => writesTo(slot, entry)) ?? {}
  return { by, at, value: slot.commentId ? (comment?.body ?? '') : storedValue(issue, slot) }
}

/** The value that stood when an entry was written. */
export const valueAt = (issue: Issue, slot: Slot, entry: HistoryEntry): SlotValue =>
  valueBefore(issue.history, slot, standing(issue, slot).value, issue.history.indexOf(entry) + 1)

/**
 * The text before and after the edit that begins with this entry. A move or an import may have rewritten the text
 * without a history entry. The patches then no longer fit it, and only the changed places can be shown.
 */
export function textsAround(issue: Issue, entry: HistoryEntry & { type: 'edited' }) {
  const slot: Slot = { field: 'body', commentId: entry.commentId }
  let fits = true
  for (const write of writesBack(issue.history, slot, standing(issue, slot).value)) {
    const { patches } = write
    const [before, after] = [write.before ?? '', write.after ?? '']
    fits &&= patches.every(({ offset, added }) => after.startsWith(added, offset))
    if (write.entry !== entry) continue
    // A bare removal fits anywhere, so it proves nothing.
    if (fits && (!issue.source || patches.some(({ added }) => added))) return { before, after }
    const places = (side: 'removed' | 'added') => patches.map((patch) => patch[side]).join('\n…\n')
    return { before: places('removed'), after: places('added') }
  }
  return { before: entry.patch.removed, after: entry.patch.added }
}
