import * as z from 'zod/mini'
import {
  daySchema,
  idSchema,
  nameSchema,
  numberSchema,
  querySchema,
  textSchema,
  titleSchema,
} from '../model/fields.ts'
import { prioritySchema } from '../model/issue.ts'
import { apiFieldValueSchema, described, stateSchema } from './answers.ts'

const names = () => z.array(nameSchema).check(z.maxLength(200, 'At most 200 names fit in one change.'))

export const nameRequestSchema = z.strictObject({ name: nameSchema })

export const newIssueRequestSchema = z.strictObject({
  title: titleSchema,
  body: z.optional(z.nullable(textSchema)),
  state: z.optional(described(stateSchema, 'Chooses a status, unless `status` is given')),
  status: z.optional(described(nameSchema, 'One of the tracker’s, by name')),
  priority: z.optional(prioritySchema),
  labels: z.optional(described(names(), 'All of its labels. New ones are made')),
  assignees: z.optional(
    described(names(), 'All of its assignees: a member’s name or id, `@me`, or any other name'),
  ),
  milestone: z.optional(described(z.nullable(nameSchema), 'A new one is made')),
  dueOn: z.optional(z.nullable(daySchema)),
  parentId: z.optional(
    described(
      z.nullable(z.union([idSchema, numberSchema], 'Expected an issue’s id or number.')),
      'An issue’s id or number',
    ),
  ),
  fields: z.optional(
    described(
      z.record(z.string(), z.nullable(apiFieldValueSchema)),
      'Custom fields by name. Null clears one, and new choices are made',
    ),
  ),
})

export const editIssueRequestSchema = z.extend(z.partial(newIssueRequestSchema), {
  base: z.optional(
    described(
      z.strictObject({ title: z.optional(titleSchema), body: z.optional(textSchema) }),
      'The texts that the edit started from. With them, it is merged with what others wrote meanwhile, or kept as a conflict',
    ),
  ),
})

export const commentRequestSchema = z.strictObject({
  body: textSchema.check(z.regex(/\S/, 'A comment cannot be empty.')),
})

const LIMIT = 'Expected a whole number from 1 to 1,000.'

export const listRequestSchema = z.strictObject({
  q: z.optional(described(querySchema, 'A filter in the query language. Its dates are in UTC')),
  limit: z.optional(
    described(
      z.coerce.number(LIMIT).check(z.multipleOf(1, LIMIT), z.gte(1, LIMIT), z.lte(1000, LIMIT)),
      'Issues on a page, 50 by default',
    ),
  ),
  after: z.optional(described(z.string(), 'The `next` of the page before')),
})

export type IssueRequest = z.infer<typeof editIssueRequestSchema>
