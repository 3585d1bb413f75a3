import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { defineIssueOperation } from '../definition.ts'
import { requireOwnComment, withComment } from './comment-access.ts'

export const restoreComment = defineIssueOperation({
  name: 'comment.restore',
  role: 'editor',
  args: z.strictObject({ commentId: idSchema }),
  apply(issue, { commentId }, context) {
    const { deletedAt, ...restored } = requireOwnComment(issue, commentId, context)
    if (!deletedAt) return issue
    return {
      ...withComment(issue, restored),
      history: [...issue.history, { ...context.stamp, type: 'restored', commentId }],
    }
  },
  describe: () => 'Restored a comment',
})
