import * as z from 'zod/mini'
import { idSchema, textSchema } from '../../model/fields.ts'
import { defineIssueOperation } from '../definition.ts'
import { Refusal } from '../problem.ts'
import { requireComment } from './comment-access.ts'

export const addComment = defineIssueOperation({
  name: 'comment.add',
  role: 'editor',
  args: z.strictObject({
    commentId: idSchema,
    body: textSchema.check(z.regex(/\S/, 'A comment cannot be empty.')),
  }),
  apply(issue, { commentId, body }, { stamp }) {
    if (!issue.comments.some(({ id }) => id === commentId)) {
      const comment = { id: commentId, author: stamp.by, body, createdAt: stamp.at }
      return { ...issue, comments: [...issue.comments, comment] }
    }
    if (requireComment(issue, commentId).body === body) return issue
    throw new Refusal('exists', 'This comment is already there, with other text.')
  },
  describe: () => 'Added a comment',
  typed: ({ body }) => [body],
  introduces: ({ commentId }) => [commentId],
})
