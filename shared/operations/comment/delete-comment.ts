import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { defineIssueOperation } from '../definition.ts'
import { requireOwnComment, withComment } from './comment-access.ts'

export const deleteComment = defineIssueOperation({
  name: 'comment.delete',
  role: 'editor',
  args: z.strictObject({ commentId: idSchema }),
  apply(issue, { commentId }, context) {
    const comment = requireOwnComment(issue, commentId, context)
    if (comment.deletedAt) return issue
    return {
      ...withComment(issue, { ...comment, deletedAt: context.stamp.at }),
      history: [...issue.history, { ...context.stamp, type: 'deleted', commentId }],
    }
  },
  describe: () => 'Deleted a comment',
})
