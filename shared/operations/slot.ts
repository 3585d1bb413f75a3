import * as z from 'zod/mini'
import { daySchema, idSchema, textSchema, titleSchema } from '../model/fields.ts'
import type { Slot, SlotValue } from '../model/history.ts'
import { type Issue, prioritySchema } from '../model/issue.ts'
import { findTerm, isClosed, type Tracker } from '../model/tracker.ts'
import { makePatch } from '../text/patch.ts'
import { requireComment, withComment } from './comment/comment-access.ts'
import type { IssueContext } from './definition.ts'
import { requireTerm } from './terms.ts'

export const SLOT_SCHEMAS = {
  title: titleSchema,
  body: textSchema,
  statusId: idSchema,
  priority: prioritySchema,
  milestoneId: z.nullable(idSchema),
  dueOn: z.nullable(daySchema),
}

export const SLOT_NAMES = {
  title: 'title',
  body: 'description',
  statusId: 'status',
  priority: 'priority',
  milestoneId: 'milestone',
  dueOn: 'due date',
} as const

export const changeOf = <T extends z.ZodMiniType>(value: T) => z.strictObject({ base: value, value })

/** A value as it is spelled today: a replaced status or milestone gives way to its successor. */
export function currentValue({ field }: Slot, value: SlotValue, tracker: Tracker): SlotValue {
  if (value === null) return null
  if (field === 'statusId') return requireTerm(tracker.statuses, value, 'status').id
  if (field === 'milestoneId') return requireTerm(tracker.milestones, value, 'milestone').id
  return value
}

export function readSlot(issue: Issue, slot: Slot, tracker: Tracker): SlotValue {
  if (slot.commentId) return requireComment(issue, slot.commentId).body
  return currentValue(slot, issue[slot.field], tracker)
}

/** Writes the value and its history entry. */
export function writeSlot(
  issue: Issue,
  slot: Slot,
  value: SlotValue,
  { tracker, stamp }: IssueContext,
): Issue {
  const { field, commentId } = slot
  const from = readSlot(issue, slot, tracker)

  if (field !== 'body') {
    const history = [...issue.history, { ...stamp, type: 'changed' as const, field, from, to: value }]
    const changed: Issue = { ...issue, [field]: value, history }
    const closed = isClosed(findTerm(tracker.statuses, changed.statusId))
    return { ...changed, closedAt: closed ? (issue.closedAt ?? stamp.at) : null }
  }

  const body = value ?? ''
  const patch = makePatch(from ?? '', body)
  const history = [
    ...issue.history,
    { ...stamp, type: 'edited' as const, ...(commentId && { commentId }), patch },
  ]
  if (!commentId) return { ...issue, body, history }
  return { ...withComment(issue, { ...requireComment(issue, commentId), body, editedAt: stamp.at }), history }
}
