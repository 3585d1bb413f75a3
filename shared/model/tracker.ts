import * as z from 'zod/mini'
import type { Choice, Field } from './custom-field.ts'
import { colorSchema, textSchema, timeSchema } from './fields.ts'
import type { Member } from './person.ts'
import type { Template } from './template.ts'
import { deletableShape, liveTerms, type Term, termShape } from './term.ts'
import type { View } from './view.ts'

export const STATUS_CATEGORIES = ['backlog', 'todo', 'started', 'done', 'cancelled'] as const
export type StatusCategory = (typeof STATUS_CATEGORIES)[number]

/** The colour of a term that came without one. */
export const GREY = '#8a8f98'

export const statusSchema = z.strictObject({
  ...termShape,
  color: colorSchema,
  category: z.enum(STATUS_CATEGORIES),
})

export const labelSchema = z.strictObject({
  ...deletableShape,
  color: colorSchema,
  description: z.optional(textSchema),
})

export const milestoneSchema = z.strictObject({
  ...deletableShape,
  description: z.optional(textSchema),
  dueAt: z.optional(timeSchema),
  closed: z.optional(z.boolean()),
})

export type Status = z.infer<typeof statusSchema> & Term
export type Label = z.infer<typeof labelSchema> & Term
export type Milestone = z.infer<typeof milestoneSchema> & Term

/** A tracker's settings. Its issues are records of their own. */
export type Tracker = {
  kind: 'tracker'
  format: 1
  id: string
  name: string
  /** Oldest first. */
  formerNames?: string[]
  createdAt: number
  statuses: Status[]
  labels: Label[]
  milestones: Milestone[]
  fields: Field[]
  /** The options of every choice field. */
  choices: Choice[]
  /** Those that all members share. */
  views: View[]
  templates: Template[]
  members: Member[]
  /** New issues are numbered above this, which keeps the numbers free for an import that is on its way. */
  reservedNumber: number
  /** People with no account can report problems through the public form. */
  takesReports?: boolean
  deletedAt: number | null
  purged?: true
}

export const isClosed = (status: Status | undefined) =>
  status?.category === 'done' || status?.category === 'cancelled'

/** The first status of a category, or failing that the first that is open or closed as the category is. */
export function statusFor(tracker: Tracker, category: StatusCategory): Status {
  const statuses = liveTerms(tracker.statuses)
  const closed = category === 'done' || category === 'cancelled'
  const status =
    statuses.find((candidate) => candidate.category === category) ??
    statuses.find((candidate) => isClosed(candidate) === closed)
  if (!status) throw new Error(`“${tracker.name}” has no ${closed ? 'closed' : 'open'} status.`)
  return status
}

export const defaultStatuses = (newId: () => string): Status[] => [
  { id: newId(), name: 'Backlog', color: GREY, category: 'backlog' },
  { id: newId(), name: 'Todo', color: '#6b7280', category: 'todo' },
  { id: newId(), name: 'In progress', color: '#d99a06', category: 'started' },
  { id: newId(), name: 'Done', color: '#2f9e6e', category: 'done' },
  { id: newId(), name: 'Cancelled', color: GREY, category: 'cancelled' },
]
