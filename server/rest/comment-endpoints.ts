import { liveComments } from '#shared/model/issue.ts'
import { apiCommentSchema, itemsOf } from '#shared/rest/answers.ts'
import { commentRequestSchema } from '#shared/rest/requests.ts'
import { toApiComment } from '#shared/rest/to-api.ts'
import { ApiError } from '../http/api-error.ts'
import { endpoint } from './endpoint.ts'
import { issueOfPath } from './find-issue.ts'
import { idempotency } from './idempotency.ts'
import { ISSUE } from './issue-endpoints.ts'
import { writeIssue } from './write-issue.ts'

export const COMMENT_ENDPOINTS = [
  endpoint({
    method: 'GET',
    path: `${ISSUE}/comments`,
    name: 'listComments',
    summary: 'All of an issue’s comments',
    role: 'viewer',
    answer: itemsOf(apiCommentSchema),
    handle: async (_, c, { pool }) => ({
      items: liveComments(await issueOfPath(pool, c)).map((comment) => toApiComment(comment, c.var.tracker)),
    }),
  }),
  endpoint({
    method: 'POST',
    path: `${ISSUE}/comments`,
    name: 'createComment',
    summary: 'Add a comment',
    role: 'editor',
    input: commentRequestSchema,
    answer: apiCommentSchema,
    honoursIdempotencyKey: true,
    async handle({ body }, c, services) {
      const once = idempotency(c, body)
      const commentId = once.recordId
      const { issue, tracker } = await writeIssue(c, services, async (client, { id: trackerId }) => {
        const { id: issueId } = await issueOfPath(client, c)
        if (await once.isRepeat(client, issueId, commentId)) return { issueId, intents: [] }
        return {
          issueId,
          lastId: once.operationId,
          intents: [{ name: 'comment.add', trackerId, issueId, args: { commentId, body } }],
        }
      })
      const comment = issue.comments.find(({ id, purged }) => id === commentId && !purged)
      if (!comment) throw new ApiError(409, 'purged', 'An owner erased this comment for good.')
      return toApiComment(comment, tracker)
    },
  }),
]
