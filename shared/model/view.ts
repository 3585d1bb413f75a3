import * as z from 'zod/mini'
import { idSchema, querySchema } from './fields.ts'
import { deletableShape, type Term } from './term.ts'

export const LAYOUTS = ['list', 'board', 'insights'] as const
export const GROUPINGS = ['status', 'assignee', 'priority', 'label', 'milestone'] as const
export type Layout = (typeof LAYOUTS)[number]
export type Grouping = (typeof GROUPINGS)[number]

/** A filter under a name, with the way to show it. */
export const viewSchema = z.strictObject({
  ...deletableShape,
  query: querySchema,
  layout: z.enum(LAYOUTS),
  group: z.optional(z.enum(GROUPINGS)),
  /** The custom fields that its rows show. */
  fieldIds: z.optional(z.array(idSchema).check(z.maxLength(200))),
})

export const personalViewSchema = z.extend(viewSchema, { trackerId: idSchema })

export type View = z.infer<typeof viewSchema> & Term
export type PersonalView = z.infer<typeof personalViewSchema> & Term
