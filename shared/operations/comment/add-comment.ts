import * as z from 'zod/mini'
import { idSchema, textSchema } from '../../model/fields.ts'
import type { Comment, Issue } from '../../model/issue.ts'
import { defineIssueOperation, type IssueContext } from '../definition.ts'
import { Refusal } from '../problem.ts'
import { requireComment } from './comment-access.ts'

const args = z.strictObject({
  commentId: idSchema,
  body: textSchema.check(z.regex(/\S/, 'A comment cannot be empty.')),
})

type Args = z.infer<typeof args>

/** What every way of adding a comment has in common. `marks` go on the comment. */
export const addingComment = (marks: Pick<Comment, 'reporter'> = {}) => ({
  args,
  apply(issue: Issue, { commentId, body }: Args, { stamp }: IssueContext): Issue {
    if (!issue.comments.some(({ id }) => id === commentId)) {
      const comment = { id: commentId, author: stamp.by, body, createdAt: stamp.at, ...marks }
      return { ...issue, comments: [...issue.comments, comment] }
    }
    if (requireComment(issue, commentId).body === body) return issue
    throw new Refusal('exists', 'This comment is already there, with other text.')
  },
  typed: ({ body }: Args) => [body],
  introduces: ({ commentId }: Args) => [commentId],
})

export const addComment = defineIssueOperation({
  ...addingComment(),
  name: 'comment.add',
  role: 'editor',
  describe: () => 'Added a comment',
})
