import * as z from 'zod/mini'
import { timeSchema } from '../../model/fields.ts'
import { conflictSchema, historyEntrySchema } from '../../model/history.ts'
import { type Comment, commentSchema, movedToSchema, reportSchema, sourceSchema } from '../../model/issue.ts'
import { personIdSchema } from '../../model/person.ts'
import { defineIssueOperation } from '../definition.ts'
import { newIssue, newIssueSchema } from './new-issue.ts'

/**
 * The one operation that carries other people's names and dates (sync rule 3). On an issue that is already
 * there it adds the comments that the issue lacks and changes nothing else.
 */
export const importIssue = defineIssueOperation({
  name: 'issue.import',
  role: 'owner',
  quiet: true,
  args: z.extend(newIssueSchema, {
    source: sourceSchema,
    author: personIdSchema,
    createdAt: timeSchema,
    updatedAt: z.optional(timeSchema),
    closedAt: z.optional(z.nullable(timeSchema)),
    deletedAt: z.optional(z.nullable(timeSchema)),
    comments: z.array(commentSchema),
    rank: z.optional(z.number()),
    movedTo: z.optional(movedToSchema),
    report: z.optional(reportSchema),
    history: z.optional(z.array(historyEntrySchema)),
    conflicts: z.optional(z.array(conflictSchema)),
  }),
  create(args, context) {
    const { report, rank, movedTo } = args
    const issue = {
      ...newIssue(args, context),
      ...(report && { report }),
      ...(rank !== undefined && { rank }),
      ...(movedTo && { movedTo }),
    }
    const {
      source,
      author,
      createdAt,
      updatedAt = createdAt,
      deletedAt = null,
      history = [],
      conflicts = [],
    } = args
    const closedAt = issue.closedAt === null ? null : (args.closedAt ?? updatedAt)
    const comments = withImported([], args.comments)
    return {
      ...issue,
      source,
      author,
      createdAt,
      updatedAt,
      closedAt,
      deletedAt,
      comments,
      history,
      conflicts,
    }
  },
  apply(issue, args) {
    const comments = withImported(issue.comments, args.comments)
    if (comments.length === issue.comments.length) return issue
    return { ...issue, comments, updatedAt: Math.max(issue.updatedAt, args.updatedAt ?? 0) }
  },
  describe: () => 'Imported the issue',
  typed: ({ title, body, fields = {}, comments }) => [
    title,
    body,
    ...Object.values(fields),
    ...comments.map((comment) => comment.body),
  ],
  parents: ({ parentId }) => [parentId],
  introduces: ({ comments }, issueId) => [issueId, ...comments.map((comment) => comment.id)],
})

function withImported(present: Comment[], incoming: Comment[]): Comment[] {
  const byId = new Map(present.map((comment) => [comment.id, comment]))
  for (const comment of incoming) {
    if (!byId.has(comment.id)) byId.set(comment.id, { ...comment, imported: true })
  }
  return [...byId.values()]
}
