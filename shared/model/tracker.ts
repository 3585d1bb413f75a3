import * as z from 'zod/mini'
import { fold } from '../text/fold.ts'
import { colorSchema, idSchema, nameSchema, textSchema, timeSchema } from './fields.ts'
import type { Member } from './person.ts'

export const STATUS_CATEGORIES = ['backlog', 'todo', 'started', 'done', 'cancelled'] as const
export type StatusCategory = (typeof STATUS_CATEGORIES)[number]

export const statusSchema = z.strictObject({
  id: idSchema,
  name: nameSchema,
  color: colorSchema,
  category: z.enum(STATUS_CATEGORIES),
})

export const labelSchema = z.strictObject({
  id: idSchema,
  name: nameSchema,
  color: colorSchema,
  description: z.optional(textSchema),
})

export const milestoneSchema = z.strictObject({
  id: idSchema,
  name: nameSchema,
  description: z.optional(textSchema),
  dueAt: z.optional(timeSchema),
  closed: z.optional(z.boolean()),
})

/**
 * A status, label or milestone. One that was replaced stays in its list and names its successor, because
 * issues and operations that are still on other devices refer to it.
 */
export type Term = { id: string; name: string; replacedBy?: string }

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
  members: Member[]
  /** New issues are numbered above this, which keeps the numbers free for an import that is on its way. */
  reservedNumber: number
  /** People with no account can report problems through the public form. */
  takesReports?: boolean
  deletedAt: number | null
  purged?: true
}

/** The terms that can be chosen. */
export const liveTerms = <T extends Term>(terms: readonly T[]) => terms.filter((term) => !term.replacedBy)

/** The term that an id stands for today. */
export function findTerm<T extends Term>(terms: readonly T[], id: string): T | undefined {
  const term = terms.find((candidate) => candidate.id === id)
  return term?.replacedBy ? findTerm(terms, term.replacedBy) : term
}

export function findTermByName<T extends Term>(terms: readonly T[], name: string): T | undefined {
  const wanted = fold(name.trim())
  return terms.find((term) => !term.replacedBy && fold(term.name.trim()) === wanted)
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
  { id: newId(), name: 'Backlog', color: '#8a8f98', category: 'backlog' },
  { id: newId(), name: 'Todo', color: '#6b7280', category: 'todo' },
  { id: newId(), name: 'In progress', color: '#d99a06', category: 'started' },
  { id: newId(), name: 'Done', color: '#2f9e6e', category: 'done' },
  { id: newId(), name: 'Cancelled', color: '#8a8f98', category: 'cancelled' },
]
