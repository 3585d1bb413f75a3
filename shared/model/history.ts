import * as z from 'zod/mini'
import { patchSchema } from '../text/patch.ts'
import { idSchema, timeSchema } from './fields.ts'
import { personIdSchema } from './person.ts'

/** The fields that hold one short value. */
export const SHORT_FIELDS = ['title', 'statusId', 'priority', 'milestoneId', 'dueOn', 'parentId'] as const

const CUSTOM = 'custom:'
export type CustomSlotField = `${typeof CUSTOM}${string}`
export const customSlot = (fieldId: string): CustomSlotField => `${CUSTOM}${fieldId}`
export const isCustom = (field: string): field is CustomSlotField => field.startsWith(CUSTOM)
export const fieldIdOf = (field: CustomSlotField) => field.slice(CUSTOM.length)

const shortField = z.union([z.enum(SHORT_FIELDS), z.templateLiteral([CUSTOM, z.string()])])

/** A place where two people can disagree: a field of the issue or, with `commentId`, a comment's body. */
const slot = { field: z.union([shortField, z.literal('body')]), commentId: z.optional(idSchema) }
const value = z.nullable(z.string())
const stamp = { operationId: idSchema, by: personIdSchema, at: timeSchema }

/** A value that lost to one which reached the server first (sync rule 7). `base` is what its author had seen. */
export const conflictSchema = z.object({
  ...stamp,
  ...slot,
  base: value,
  value,
  /** Two people ended one conflict in different ways. `value` is the later choice, and `base` the earlier. */
  disputed: z.optional(z.literal(true)),
})

export const historyEntrySchema = z.discriminatedUnion('type', [
  z.object({ ...stamp, type: z.literal('changed'), field: shortField, from: value, to: value }),
  /** An edit writes one of these for each place that it changed, first to last. */
  z.object({ ...stamp, type: z.literal('edited'), commentId: z.optional(idSchema), patch: patchSchema }),
  z.object({
    ...stamp,
    type: z.enum(['labelled', 'assigned', 'linked', 'attached']),
    added: z.array(z.string()),
    removed: z.array(z.string()),
  }),
  z.object({
    ...stamp,
    type: z.enum(['deleted', 'restored', 'purged', 'accepted', 'moved']),
    commentId: z.optional(idSchema),
  }),
  /** A conflict's value that was set aside or superseded. It stays readable here. */
  z.object({ ...stamp, ...slot, type: z.literal('set-aside'), value, author: personIdSchema }),
])

export type Conflict = z.infer<typeof conflictSchema>
export type Slot = Pick<Conflict, 'field' | 'commentId'>
export type SlotValue = Conflict['value']
/** A newer Cairn may write types that this one does not know, so readers skip what they cannot show. */
export type HistoryEntry = z.infer<typeof historyEntrySchema>

export const sameSlot = (a: Slot, b: Slot) => a.field === b.field && a.commentId === b.commentId

/** Whether an entry is a further changed place of the same edit as the entry before it. */
export const continuesEdit = (entry: HistoryEntry, previous: HistoryEntry | undefined) =>
  entry.type === 'edited' &&
  previous?.type === 'edited' &&
  previous.operationId === entry.operationId &&
  previous.commentId === entry.commentId
