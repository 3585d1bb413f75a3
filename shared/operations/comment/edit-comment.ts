import * as z from 'zod/mini'
import { idSchema, textSchema } from '../../model/fields.ts'
import { defineIssueOperation } from '../definition.ts'
import { editSlot } from '../edit-slot.ts'
import { changeOf } from '../slot.ts'
import { requireOwnComment } from './comment-access.ts'

export const editComment = defineIssueOperation({
  name: 'comment.edit',
  role: 'editor',
  args: z.strictObject({ commentId: idSchema, body: changeOf(textSchema) }),
  apply(issue, { commentId, body }, context) {
    requireOwnComment(issue, commentId, context)
    return editSlot(issue, { field: 'body', commentId }, body, context)
  },
  describe: () => 'Edited a comment',
  typed: ({ body }) => [body.value],
})
