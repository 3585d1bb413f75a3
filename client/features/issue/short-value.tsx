import { IconCalendar, IconFlag, IconForms, IconSubtask } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatDay } from '#client/ui/format-day.ts'
import { PRIORITY_NAMES, PriorityIcon } from '#client/ui/priority-icon.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import {
  type CustomSlotField,
  fieldIdOf,
  isCustom,
  type Slot,
  type SlotValue,
} from '#shared/model/history.ts'
import { PRIORITIES } from '#shared/model/issue.ts'
import { spellFieldValue } from '#shared/model/spell-field-value.ts'
import { findTerm, type Term } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { nameIn } from '#shared/move/name-only.ts'
import { IssueById } from './issue-link.tsx'

type Props = { field: Exclude<Slot['field'], 'title' | 'body'>; value: SlotValue }

export function ValueName({ field, value }: Props) {
  const { tracker } = useTracker()
  if (isCustom(field)) return <bdi>{customValue(tracker, field, value)}</bdi>
  if (field === 'priority') return PRIORITY_NAMES[priorityOf(value)]
  if (field === 'dueOn') return value ? formatDay(value) : 'No due date'
  if (field === 'parentId') return value ? <IssueById id={value} /> : 'No parent'
  if (value === null) return 'No milestone'
  const term = findTerm<Term>(field === 'statusId' ? tracker.statuses : tracker.milestones, value)
  return <bdi>{term?.name ?? nameIn(value) ?? 'Unknown'}</bdi>
}

export function ValueIcon({ field, value }: Props) {
  const { statuses } = useTracker().tracker
  if (field === 'statusId') return <StatusIcon status={findTerm(statuses, value ?? '')} />
  if (field === 'priority') return <PriorityIcon priority={priorityOf(value)} />
  const Icon = isCustom(field)
    ? IconForms
    : { dueOn: IconCalendar, milestoneId: IconFlag, parentId: IconSubtask }[field]
  return <Icon size={16} />
}

/** Any value but a title or a description, as its icon and its name. */
export const ShortValue = (props: Props) => (
  <>
    <ValueIcon {...props} />
    <ValueName {...props} />
  </>
)

const priorityOf = (value: SlotValue) => PRIORITIES.find((priority) => priority === value) ?? 'none'

function customValue(tracker: Tracker, slot: CustomSlotField, value: SlotValue) {
  const field = findTerm(tracker.fields, fieldIdOf(slot))
  if (value === null) return field?.type === 'checkbox' ? 'No' : 'Empty'
  if (!field) return nameIn(value) ?? value
  return field.type === 'date' ? formatDay(value) : spellFieldValue(tracker, field, value)
}
