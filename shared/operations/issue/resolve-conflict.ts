import * as z from 'zod/mini'
import { idSchema, textSchema } from '../../model/fields.ts'
import { conflictSchema, isCustom, type SlotValue, sameSlot } from '../../model/history.ts'
import { requireOwnComment } from '../comment/comment-access.ts'
import { defineIssueOperation } from '../definition.ts'
import { editSlot, setAside, withConflict } from '../edit-slot.ts'
import { Refusal } from '../problem.ts'
import { currentSlot, currentValue, readSlot, SLOT_NAMES, SLOT_SCHEMAS, slotKind } from '../slot.ts'
import { earlierChoice } from './earlier-choice.ts'

const slotValue = z.nullable(textSchema)

/**
 * A conflict is named by its place and its value, so one that its author has since updated is not ended by
 * someone who never saw the update. The outcome is an ordinary edit: `value` is `base` to keep what is there.
 * If the conflict was already ended in another way, the later choice becomes a new conflict.
 */
export const resolveConflict = defineIssueOperation({
  name: 'conflict.resolve',
  role: 'editor',
  args: z.strictObject({
    field: conflictSchema.shape.field,
    commentId: conflictSchema.shape.commentId,
    /** The `operationId` of the conflict that its author saw. The first release does not send it. */
    conflictId: z.optional(idSchema),
    other: slotValue,
    base: slotValue,
    value: slotValue,
  }),
  apply(issue, { conflictId, other, base, value, ...slot }, context) {
    const fits = SLOT_SCHEMAS[slotKind(slot)].safeParse(value)
    if (!fits.success)
      throw new Refusal('invalid', fits.error.issues[0]?.message ?? 'The value does not fit.')
    if (slot.commentId && slot.field !== 'body') throw new Refusal('invalid', 'A comment has only a body.')
    if (slot.commentId) requireOwnComment(issue, slot.commentId, context)

    const { tracker, stamp } = context
    const place = currentSlot(slot, tracker)
    const conflict = issue.conflicts.find(
      (candidate) => sameSlot(candidate, place) && candidate.value === other,
    )
    const isUnseen = conflict?.disputed && conflictId !== undefined && conflictId !== conflict.operationId
    if (conflict && !isUnseen)
      return editSlot(setAside(issue, conflict, context), slot, { base, value }, context)

    const current = readSlot(issue, place, tracker)
    const chosen = currentValue(place, value, tracker)
    if (chosen === current) return issue
    const dispute = (earlier: SlotValue) =>
      withConflict(issue, { ...stamp, ...place, base: earlier, value: chosen, disputed: true })
    const keepsCurrent = value === base
    // An ordinary edit to the other value ends a conflict too, and sets nothing aside.
    if (keepsCurrent && current === other) return dispute(current)

    const earlier = earlierChoice(issue, place, other, current)
    if (!earlier) return editSlot(issue, slot, { base, value }, context)
    const agrees = earlier.value === chosen || (earlier.keptCurrent && keepsCurrent)
    return agrees ? issue : dispute(earlier.value)
  },
  describe: ({ field, commentId }) =>
    `Resolved a conflict in ${commentId ? 'a comment' : `the ${SLOT_NAMES[slotKind({ field })]}`}`,
  typed: ({ field, value }) => (field === 'title' || field === 'body' || isCustom(field) ? [value] : []),
  parents: ({ field, value }) => (field === 'parentId' ? [value] : []),
})
