import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { defineIssueOperation } from '../definition.ts'
import { withComment } from './comment-access.ts'

/** It leaves its tombstone even where the comment has not arrived, so that a late copy cannot bring the text back. */
export const purgeComment = defineIssueOperation({
  name: 'comment.purge',
  role: 'owner',
  args: z.strictObject({ commentId: idSchema }),
  apply(issue, { commentId }, { stamp }) {
    const comment = issue.comments.find(({ id }) => id === commentId)
    if (comment?.purged) return issue

    const { author = stamp.by, createdAt = stamp.at } = comment ?? {}
    const tombstone = {
      id: commentId,
      author,
      body: '',
      createdAt,
      deletedAt: stamp.at,
      purged: true as const,
    }
    const isOther = (entry: object) => !('commentId' in entry) || entry.commentId !== commentId
    const erased = JSON.stringify([
      comment,
      [...issue.history, ...issue.conflicts].filter((entry) => !isOther(entry)),
    ])
    const texts = [issue, ...issue.comments.filter(({ id }) => id !== commentId)]
    // A file goes with the comment if that alone linked to it.
    const stays = ({ id }: { id: string }) =>
      !erased.includes(id) || texts.some(({ body }) => body.includes(id))
    return {
      ...(comment ? withComment(issue, tombstone) : { ...issue, comments: [...issue.comments, tombstone] }),
      ...(issue.attachments && { attachments: issue.attachments.filter(stays) }),
      conflicts: issue.conflicts.filter(isOther),
      history: [...issue.history.filter(isOther), { ...stamp, type: 'purged', commentId }],
    }
  },
  describe: () => 'Erased a comment for good',
})
