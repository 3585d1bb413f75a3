import * as z from 'zod/mini'
import { textSchema } from '../../model/fields.ts'
import { conflictSchema, isCustom, sameSlot } from '../../model/history.ts'
import { requireOwnComment } from '../comment/comment-access.ts'
import { defineIssueOperation } from '../definition.ts'
import { editSlot, setAside } from '../edit-slot.ts'
import { Refusal } from '../problem.ts'
import { currentSlot, SLOT_NAMES, SLOT_SCHEMAS, slotKind } from '../slot.ts'

const slotValue = z.nullable(textSchema)

/**
 * A conflict is named by its place and its value, so one that its author has since updated is not ended by
 * someone who never saw the update. The outcome is an ordinary edit: `value` is `base` to keep what is there.
 */
export const resolveConflict = defineIssueOperation({
  name: 'conflict.resolve',
  role: 'editor',
  args: z.strictObject({
    field: conflictSchema.shape.field,
    commentId: conflictSchema.shape.commentId,
    other: slotValue,
    base: slotValue,
    value: slotValue,
  }),
  apply(issue, { other, base, value, ...slot }, context) {
    const fits = SLOT_SCHEMAS[slotKind(slot)].safeParse(value)
    if (!fits.success)
      throw new Refusal('invalid', fits.error.issues[0]?.message ?? 'The value does not fit.')
    if (slot.commentId && slot.field !== 'body') throw new Refusal('invalid', 'A comment has only a body.')
    if (slot.commentId) requireOwnComment(issue, slot.commentId, context)

    const conflict = issue.conflicts.find(
      (candidate) => sameSlot(candidate, currentSlot(slot, context.tracker)) && candidate.value === other,
    )
    return editSlot(conflict ? setAside(issue, conflict, context) : issue, slot, { base, value }, context)
  },
  describe: ({ field, commentId }) =>
    `Resolved a conflict in ${commentId ? 'a comment' : `the ${SLOT_NAMES[slotKind({ field })]}`}`,
  typed: ({ field, value }) => (field === 'title' || field === 'body' || isCustom(field) ? [value] : []),
  parents: ({ field, value }) => (field === 'parentId' ? [value] : []),
})
