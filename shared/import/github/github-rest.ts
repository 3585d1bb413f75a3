import * as z from 'zod/mini'
import { checkRecord, sourceTimeSchema } from '../check-record.ts'
import { ImportError } from '../import-error.ts'
import type { JsonFormat, SourceRecord } from '../neutral.ts'
import {
  addressSchema,
  commonSchema,
  GITHUB,
  loginOf,
  optionalText,
  readAddress,
  toComment,
  toRecord,
  userSchema,
} from './parts.ts'

const written = { user: userSchema, created_at: sourceTimeSchema, updated_at: sourceTimeSchema }

const commentSchema = z.object({
  ...written,
  id: z.nullish(z.union([z.number(), z.string()])),
  issue_url: z.optional(addressSchema),
  body: optionalText,
})

const issueSchema = z.extend(commonSchema, {
  ...written,
  html_url: z.nullish(addressSchema),
  state_reason: optionalText,
  closed_at: sourceTimeSchema,
  assignee: userSchema,
  // Backup scripts often put the comments, or only their texts, in place of their count.
  comments: z.nullish(z.union([z.number(), z.string(), z.array(z.union([z.string(), commentSchema]))])),
  pull_request: z.optional(z.unknown()),
})

const searchPageSchema = z.object({ items: z.array(z.looseObject({})) })

/** What `/repos/OWNER/NAME/issues`, `/issues/comments` and `/search/issues` answer. */
export const githubRest: JsonFormat = {
  ...GITHUB,
  name: 'GitHub REST',
  recognises: (value) =>
    'issue_url' in value ||
    'incomplete_results' in value ||
    'documentation_url' in value ||
    ('number' in value && ['created_at', 'user', 'html_url'].some((member) => member in value)),
  read,
}

function read(value: object): SourceRecord[] {
  if ('documentation_url' in value && 'message' in value) {
    throw new ImportError(`is an error that GitHub sent in place of issues: “${value.message}”.`)
  }
  if ('incomplete_results' in value) return checkRecord(searchPageSchema, value).items.map(readIssue)
  if ('number' in value || !('issue_url' in value)) return [readIssue(value)]

  const comment = checkRecord(commentSchema, value)
  const address = readAddress(comment.issue_url)
  if (!address) throw new ImportError('has an “issue_url” that is not the address of an issue.')
  return [{ type: 'comment', issueKey: address.key, comment: readComment(comment) }]
}

function readIssue(value: object): SourceRecord {
  const issue = checkRecord(issueSchema, value)
  const { comments } = issue
  const assignees = issue.assignees?.length ? issue.assignees : [issue.assignee]
  return toRecord(
    { ...issue, url: issue.html_url ?? issue.url, assignees },
    {
      isPull: Boolean(issue.pull_request),
      reason: issue.state_reason,
      author: loginOf(issue.user),
      createdAt: issue.created_at,
      updatedAt: issue.updated_at,
      closedAt: issue.closed_at,
      commentCount: Array.isArray(comments) ? undefined : Number(comments) || undefined,
      comments: (Array.isArray(comments) ? comments : []).map((comment, index) =>
        typeof comment === 'string' ? { key: `text ${index}`, body: comment } : readComment(comment),
      ),
    },
  )
}

const readComment = ({ id, user, body, created_at, updated_at }: z.infer<typeof commentSchema>) =>
  toComment(id, {
    author: loginOf(user),
    body: body ?? '',
    createdAt: created_at,
    editedAt: updated_at === created_at ? undefined : updated_at,
  })
