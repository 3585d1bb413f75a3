import * as z from 'zod/mini'
import { choiceSchema, fieldSchema } from '../model/custom-field.ts'
import { idSchema, nameSchema, timeSchema } from '../model/fields.ts'
import type { Issue } from '../model/issue.ts'
import { personIdSchema, ROLES } from '../model/person.ts'
import { templateSchema } from '../model/template.ts'
import { labelSchema, milestoneSchema, statusSchema, type Tracker } from '../model/tracker.ts'
import { viewSchema } from '../model/view.ts'
import { importedIssueSchema } from '../operations/issue/import-issue.ts'

/** A field that is added to a record does not compile until the archive carries it. */
type Shape<T> = { [Key in keyof T]-?: z.ZodMiniType<T[Key]> }

const retired = { deleted: z.optional(z.boolean()), replacedBy: z.optional(idSchema) }
const terms = <S extends z.core.$ZodShape>({ shape }: z.ZodMiniObject<S>) =>
  z.array(z.strictObject({ ...shape, ...retired }))
const formerNames = z.optional(z.array(z.string()))
const timeOrNull = z.nullable(timeSchema)

export const trackerSchema = z.strictObject({
  kind: z.literal('tracker'),
  format: z.literal(1),
  id: idSchema,
  name: nameSchema,
  formerNames,
  createdAt: timeSchema,
  statuses: terms(statusSchema),
  labels: terms(labelSchema),
  milestones: terms(milestoneSchema),
  fields: terms(fieldSchema),
  choices: terms(choiceSchema),
  views: terms(viewSchema),
  templates: terms(templateSchema),
  members: z.array(
    z.object({ id: personIdSchema, name: nameSchema, role: z.nullable(z.enum(ROLES)), formerNames }),
  ),
  reservedNumber: z.int(),
  takesReports: z.optional(z.boolean()),
  deletedAt: timeOrNull,
  purged: z.optional(z.literal(true)),
} satisfies Shape<Tracker>)

const { earlier: _, ...imported } = importedIssueSchema.shape
const required = <T extends z.core.SomeType>(schema: z.ZodMiniOptional<T>) => schema.def.innerType

const issueShape = {
  ...imported,
  kind: z.literal('issue'),
  format: z.literal(1),
  id: idSchema,
  // A tombstone has no title. That of any other issue is checked with its terms.
  title: z.string(),
  body: required(imported.body),
  statusId: idSchema,
  priority: required(imported.priority),
  labelIds: required(imported.labelIds),
  assignees: required(imported.assignees),
  milestoneId: required(imported.milestoneId),
  dueOn: required(imported.dueOn),
  updatedAt: timeSchema,
  closedAt: timeOrNull,
  deletedAt: timeOrNull,
  history: required(imported.history),
  conflicts: required(imported.conflicts),
  source: z.optional(imported.source),
  purged: z.optional(z.literal(true)),
} satisfies Shape<Issue>

export const issueSchema = z.strictObject(issueShape)
