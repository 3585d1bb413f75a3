import * as z from 'zod/mini'
import { idSchema, timeSchema } from '../../model/fields.ts'
import { conflictSchema, type HistoryEntry, historyEntrySchema } from '../../model/history.ts'
import {
  type Comment,
  commentSchema,
  type Issue,
  movedToSchema,
  reportSchema,
  sourceSchema,
} from '../../model/issue.ts'
import { linkSchema } from '../../model/link.ts'
import { personIdSchema } from '../../model/person.ts'
import { defineIssueOperation } from '../definition.ts'
import { newIssue, newIssueSchema } from './new-issue.ts'

export const importedIssueSchema = z.extend(newIssueSchema, {
  // One change can add only so many of these, but an issue can have gathered more.
  labelIds: z.optional(z.array(idSchema)),
  assignees: z.optional(z.array(personIdSchema)),
  links: z.optional(z.array(linkSchema)),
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
  /** The history is older than what the issue holds. That is how one too long for a push arrives. */
  earlier: z.optional(z.literal(true)),
})

/**
 * The one operation that carries other people's names and dates (sync rule 3). On an issue that is already
 * there it adds the comments and the earlier history that the issue lacks, and changes nothing else.
 */
export const importIssue = defineIssueOperation({
  name: 'issue.import',
  role: 'owner',
  quiet: true,
  args: importedIssueSchema,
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
    if (args.earlier) return withEarlier(issue, args.history ?? [])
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

/** The edits of a comment that has been purged hold its text, so they stay out (sync rule 10). */
function withEarlier(issue: Issue, entries: HistoryEntry[]): Issue {
  const known = new Set(issue.history.map(({ operationId }) => operationId))
  const erased = new Set(issue.comments.flatMap(({ id, purged }) => (purged ? id : [])))
  const holdsErased = (entry: HistoryEntry) =>
    entry.type !== 'purged' && 'commentId' in entry && erased.has(entry.commentId ?? '')
  const earlier = entries.filter((entry) => !known.has(entry.operationId) && !holdsErased(entry))
  return earlier.length > 0 ? { ...issue, history: [...earlier, ...issue.history] } : issue
}
