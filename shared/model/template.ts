import * as z from 'zod/mini'
import { idSchema, textSchema, titleSchema } from './fields.ts'
import { prioritySchema } from './issue.ts'
import { deletableShape, type Term } from './term.ts'

/** What the form of a new issue starts with. */
export const templateSchema = z.strictObject({
  ...deletableShape,
  title: z.optional(titleSchema),
  body: textSchema,
  priority: z.optional(prioritySchema),
  labelIds: z.optional(z.array(idSchema).check(z.maxLength(200))),
})

export type Template = z.infer<typeof templateSchema> & Term
