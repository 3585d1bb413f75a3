import * as z from 'zod/mini'
import { FIELD_TYPES } from '../model/custom-field.ts'
import { daySchema, idSchema } from '../model/fields.ts'
import { prioritySchema } from '../model/issue.ts'
import { LINK_TYPES } from '../model/link.ts'
import { ROLES } from '../model/person.ts'
import { STATUS_CATEGORIES } from '../model/tracker.ts'

export const described = <T extends z.ZodMiniType>(schema: T, description: string) =>
  schema.check(z.describe(description))

export const itemsOf = <T extends z.ZodMiniType>(item: T) => z.object({ items: z.array(item) })

const time = z.iso.datetime()
const named = { id: idSchema, name: z.string() }

export const stateSchema = z.enum(['open', 'closed'])

/** By the field's name. Choices are names, and a date is a day such as 2026-03-31. */
export const apiFieldValueSchema = z.union([z.string(), z.number(), z.boolean(), z.array(z.string())])

export const apiIssueSchema = z.object({
  id: idSchema,
  number: z.int(),
  title: z.string(),
  body: described(z.string(), 'Markdown'),
  state: stateSchema,
  status: z.string(),
  priority: prioritySchema,
  labels: z.array(z.string()),
  assignees: z.array(z.string()),
  milestone: z.nullable(z.string()),
  dueOn: z.nullable(daySchema),
  parentId: z.nullable(idSchema),
  links: z.array(z.object({ type: z.enum(LINK_TYPES), issueId: idSchema })),
  fields: described(z.record(z.string(), apiFieldValueSchema), 'Custom fields that have a value, by name'),
  attachments: z.array(z.object({ ...named, type: z.string(), bytes: z.int() })),
  author: z.string(),
  comments: described(z.int(), 'How many it has'),
  conflicts: described(z.int(), 'How many values wait in a conflict'),
  source: described(
    z.nullable(z.object({ tool: z.string(), key: z.string(), url: z.optional(z.string()) })),
    'Where it was imported from',
  ),
  createdAt: time,
  updatedAt: time,
  closedAt: z.nullable(time),
  deletedAt: z.nullable(time),
})

export const apiIssuePageSchema = z.extend(itemsOf(apiIssueSchema), {
  total: z.int(),
  next: described(z.nullable(z.string()), 'The `after` of the next page'),
  hints: described(z.array(z.string()), 'Parts of `q` that were ignored, or searched as text'),
})

export const apiCommentSchema = z.object({
  id: idSchema,
  body: z.string(),
  author: z.string(),
  createdAt: time,
  updatedAt: time,
})

export const apiTrackerSchema = z.object({
  ...named,
  createdAt: time,
  statuses: z.array(z.object({ ...named, category: z.enum(STATUS_CATEGORIES) })),
  labels: z.array(z.object({ ...named, color: z.string() })),
  milestones: z.array(z.object({ ...named, state: stateSchema })),
  fields: z.array(z.object({ ...named, type: z.enum(FIELD_TYPES), choices: z.array(z.string()) })),
  members: z.array(z.object({ ...named, role: z.enum(ROLES) })),
})

export const apiAccountSchema = z.object({ ...named, email: z.string() })

export const apiKeySchema = z.object({ ...named, createdAt: time, lastUsedAt: z.nullable(time) })
export const createdKeySchema = z.extend(apiKeySchema, {
  token: described(z.string(), 'Shown only in this answer'),
})

export type ApiIssue = z.infer<typeof apiIssueSchema>
export type ApiComment = z.infer<typeof apiCommentSchema>
export type ApiTracker = z.infer<typeof apiTrackerSchema>
export type ApiKey = z.infer<typeof apiKeySchema>
export type ApiFieldValue = z.infer<typeof apiFieldValueSchema>
