import { apiIssuePageSchema, apiIssueSchema } from '#shared/rest/answers.ts'
import { editIssueRequestSchema, listRequestSchema, newIssueRequestSchema } from '#shared/rest/requests.ts'
import { toApiIssue } from '#shared/rest/to-api.ts'
import { readNumbers } from '../store/issues.ts'
import { editIntents } from './edit-intents.ts'
import { endpoint } from './endpoint.ts'
import { issueOfPath } from './find-issue.ts'
import { idempotency } from './idempotency.ts'
import { listIssues } from './list-issues.ts'
import { resolveNames } from './resolve-names.ts'
import { writeIssue } from './write-issue.ts'

const ISSUES = '/trackers/:trackerId/issues'
export const ISSUE = `${ISSUES}/:numberOrId`

export const ISSUE_ENDPOINTS = [
  endpoint({
    method: 'GET',
    path: ISSUES,
    name: 'listIssues',
    summary: 'A page of the issues that match a filter',
    role: 'viewer',
    input: listRequestSchema,
    answer: apiIssuePageSchema,
    handle: (request, c, { pool }) => listIssues(pool, c.var.tracker, c.var.account.id, request),
  }),
  endpoint({
    method: 'POST',
    path: ISSUES,
    name: 'createIssue',
    summary: 'Make an issue',
    role: 'editor',
    input: newIssueRequestSchema,
    answer: apiIssueSchema,
    honoursIdempotencyKey: true,
    async handle(request, c, services) {
      const once = idempotency(c, request)
      const { issue, tracker } = await writeIssue(c, services, async (client, tracker) => {
        const issueId = once.recordId
        if (await once.isRepeat(client, issueId)) return { issueId, intents: [] }
        const { intents, values } = await resolveNames(client, tracker, c.var.account.id, request)
        const { highest } = await readNumbers(client, tracker.id, [])
        const number = Math.max(highest, tracker.reservedNumber) + 1
        const fields = Object.fromEntries(
          Object.entries(values.fields).map(([id, value]) => [id, value ?? '']),
        )
        const args = { ...values, number, title: request.title, fields }
        return {
          issueId,
          lastId: once.operationId,
          intents: [...intents, { name: 'issue.create', trackerId: tracker.id, issueId, args }],
        }
      })
      return toApiIssue(issue, tracker)
    },
  }),
  endpoint({
    method: 'GET',
    path: ISSUE,
    name: 'getIssue',
    summary: 'An issue',
    role: 'viewer',
    answer: apiIssueSchema,
    handle: async (_, c, { pool }) => toApiIssue(await issueOfPath(pool, c), c.var.tracker),
  }),
  endpoint({
    method: 'PATCH',
    path: ISSUE,
    name: 'editIssue',
    summary: 'Change what is named, and leave the rest',
    role: 'editor',
    input: editIssueRequestSchema,
    answer: apiIssueSchema,
    async handle(request, c, services) {
      const { issue, tracker } = await writeIssue(c, services, async (client, tracker) => {
        const before = await issueOfPath(client, c)
        const { intents, values } = await resolveNames(client, tracker, c.var.account.id, request, before)
        return {
          issueId: before.id,
          intents: [...intents, ...editIntents(tracker, before, values, request.base)],
        }
      })
      return toApiIssue(issue, tracker)
    },
  }),
  endpoint({
    method: 'DELETE',
    path: ISSUE,
    name: 'deleteIssue',
    summary: 'Move an issue to the trash, from where the app can restore it',
    role: 'editor',
    async handle(_, c, services) {
      await writeIssue(c, services, async (client, { id: trackerId }) => {
        const { id: issueId } = await issueOfPath(client, c)
        return { issueId, intents: [{ name: 'issue.delete', trackerId, issueId, args: {} }] }
      })
    },
  }),
]
