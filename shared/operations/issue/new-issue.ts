import * as z from 'zod/mini'
import { fieldValueSchema } from '../../model/custom-field.ts'
import { daySchema, idSchema, numberSchema, textSchema, titleSchema } from '../../model/fields.ts'
import { attachmentSchema, type Issue, prioritySchema } from '../../model/issue.ts'
import { linkSchema } from '../../model/link.ts'
import { isNameOnly, type PersonId, personIdSchema } from '../../model/person.ts'
import { isClosed, statusFor, type Tracker } from '../../model/tracker.ts'
import type { IssueContext } from '../definition.ts'
import { fieldValues } from '../field-value.ts'
import { Refusal } from '../problem.ts'
import { requireTerm } from '../terms.ts'
import { makesLoop } from './makes-loop.ts'

export const labelIdsSchema = z
  .array(idSchema)
  .check(z.maxLength(200, 'At most 200 labels fit in one change.'))
export const assigneesSchema = z
  .array(personIdSchema)
  .check(z.maxLength(200, 'At most 200 assignees fit in one change.'))

export const linksSchema = z
  .array(linkSchema)
  .check(z.maxLength(1000, 'At most 1,000 links fit in one change.'))

export const newIssueSchema = z.strictObject({
  /** The number that it asks for (sync rule 2). */
  number: numberSchema,
  title: titleSchema,
  body: z.optional(textSchema),
  statusId: z.optional(idSchema),
  priority: z.optional(prioritySchema),
  labelIds: z.optional(labelIdsSchema),
  assignees: z.optional(assigneesSchema),
  milestoneId: z.optional(z.nullable(idSchema)),
  dueOn: z.optional(z.nullable(daySchema)),
  parentId: z.optional(z.nullable(idSchema)),
  links: z.optional(linksSchema),
  fields: z.optional(z.record(idSchema, fieldValueSchema)),
  attachments: z.optional(z.array(attachmentSchema)),
})

export type NewIssue = z.infer<typeof newIssueSchema>

export function newIssue(
  fields: Omit<NewIssue, 'number'> & { number?: number },
  context: IssueContext,
): Issue {
  const { tracker, targetId, stamp, claimNumber } = context
  const { parentId, links, attachments } = fields
  const status = fields.statusId
    ? requireTerm(tracker.statuses, fields.statusId, 'status')
    : statusFor(tracker, 'todo')
  const labelIds = (fields.labelIds ?? []).map((id) => requireTerm(tracker.labels, id, 'label').id)
  const assignees = (fields.assignees ?? []).map((person) => requireAssignable(tracker, person))
  const milestoneId = fields.milestoneId
    ? requireTerm(tracker.milestones, fields.milestoneId, 'milestone').id
    : null
  return {
    kind: 'issue',
    format: 1,
    id: targetId,
    number: claimNumber(fields.number),
    title: fields.title,
    body: fields.body ?? '',
    statusId: status.id,
    priority: fields.priority ?? 'none',
    labelIds: [...new Set(labelIds)],
    assignees: [...new Set(assignees)],
    milestoneId,
    dueOn: fields.dueOn ?? null,
    author: stamp.by,
    createdAt: stamp.at,
    updatedAt: stamp.at,
    closedAt: isClosed(status) ? stamp.at : null,
    deletedAt: null,
    comments: [],
    history: [],
    conflicts: [],
    ...(parentId && !makesLoop(parentId, context) && { parentId }),
    ...(links && { links: [...new Set(links)] }),
    ...(fields.fields && { fields: fieldValues(tracker, fields.fields) }),
    ...(attachments && { attachments }),
  }
}

export function requireAssignable(tracker: Tracker, person: PersonId): PersonId {
  if (isNameOnly(person) || tracker.members.some(({ id }) => id === person)) return person
  throw new Refusal('not-a-member', 'The assignee is not a member of this tracker.')
}
