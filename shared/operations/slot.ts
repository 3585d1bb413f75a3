import * as z from 'zod/mini'
import { fieldValueSchema } from '../model/custom-field.ts'
import { daySchema, idSchema, textSchema, titleSchema } from '../model/fields.ts'
import {
  customSlot,
  fieldIdOf,
  type HistoryEntry,
  isCustom,
  type Slot,
  type SlotValue,
} from '../model/history.ts'
import { type Issue, prioritySchema } from '../model/issue.ts'
import { findTerm } from '../model/term.ts'
import { isClosed, type Tracker } from '../model/tracker.ts'
import { makePatches } from '../text/patch.ts'
import { requireComment, withComment } from './comment/comment-access.ts'
import type { IssueContext } from './definition.ts'
import { fieldValue } from './field-value.ts'
import { makesLoop } from './issue/makes-loop.ts'
import { Refusal } from './problem.ts'
import { requireTerm } from './terms.ts'

export const SLOT_SCHEMAS = {
  title: titleSchema,
  body: textSchema,
  statusId: idSchema,
  priority: prioritySchema,
  milestoneId: z.nullable(idSchema),
  dueOn: z.nullable(daySchema),
  parentId: z.nullable(idSchema),
  custom: z.nullable(fieldValueSchema),
}

export const SLOT_NAMES = {
  title: 'title',
  body: 'description',
  statusId: 'status',
  priority: 'priority',
  milestoneId: 'milestone',
  dueOn: 'due date',
  parentId: 'parent',
  custom: 'custom field',
} as const

export const slotKind = ({ field }: Slot) => (isCustom(field) ? 'custom' : field)

export const customFieldOf = ({ field }: Slot, { fields }: Tracker) =>
  isCustom(field) ? requireTerm(fields, fieldIdOf(field), 'field') : undefined

/** The slot as it is spelled today: two people who made the same field got one. */
export function currentSlot(slot: Slot, tracker: Tracker): Slot {
  const custom = customFieldOf(slot, tracker)
  return custom ? { field: customSlot(custom.id) } : slot
}

/** What a field of the issue holds, exactly as it is stored. */
export const storedValue = (issue: Issue, { field }: Slot): SlotValue =>
  (isCustom(field) ? issue.fields?.[fieldIdOf(field)] : issue[field]) ?? null

export const changeOf = <T extends z.ZodMiniType>(value: T) => z.strictObject({ base: value, value })

/** A value as it is spelled today: a replaced status or milestone gives way to its successor. */
export function currentValue(slot: Slot, value: SlotValue, tracker: Tracker): SlotValue {
  if (value === null) return null
  const { field } = slot
  const custom = customFieldOf(slot, tracker)
  if (custom) return fieldValue(tracker, custom, value)
  if (field === 'statusId') return requireTerm(tracker.statuses, value, 'status').id
  if (field === 'milestoneId') return requireTerm(tracker.milestones, value, 'milestone').id
  return value
}

export function readSlot(issue: Issue, slot: Slot, tracker: Tracker): SlotValue {
  if (slot.commentId) return requireComment(issue, slot.commentId).body
  return currentValue(slot, storedValue(issue, slot), tracker)
}

/** The history of one edit of a description or a comment. */
export const editEntries = (
  stamp: IssueContext['stamp'],
  commentId: string | undefined,
  before: string,
  after: string,
): HistoryEntry[] =>
  makePatches(before, after).map((patch) => ({
    ...stamp,
    type: 'edited',
    ...(commentId && { commentId }),
    patch,
  }))

/** Writes the value and its history. */
export function writeSlot(issue: Issue, slot: Slot, value: SlotValue, context: IssueContext): Issue {
  const { tracker, stamp } = context
  const { field, commentId } = slot
  const from = readSlot(issue, slot, tracker)

  if (field === 'parentId' && value && makesLoop(value, context)) {
    throw new Refusal(
      'loop',
      'That parent is already among this issue’s sub-issues, so it would make a loop.',
    )
  }
  if (field !== 'body') {
    const history = [...issue.history, { ...stamp, type: 'changed' as const, field, from, to: value }]
    if (isCustom(field)) {
      const { [fieldIdOf(field)]: _, ...others } = issue.fields ?? {}
      return { ...issue, fields: value === null ? others : { ...others, [fieldIdOf(field)]: value }, history }
    }
    const changed: Issue = { ...issue, [field]: value, history }
    const closed = isClosed(findTerm(tracker.statuses, changed.statusId))
    return { ...changed, closedAt: closed ? (issue.closedAt ?? stamp.at) : null }
  }

  const body = value ?? ''
  const history = [...issue.history, ...editEntries(stamp, commentId, from ?? '', body)]
  if (!commentId) return { ...issue, body, history }
  return { ...withComment(issue, { ...requireComment(issue, commentId), body, editedAt: stamp.at }), history }
}
