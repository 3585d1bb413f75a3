import { IconCalendar, IconFlag } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatDay } from '#client/ui/format-day.ts'
import { PRIORITY_NAMES, PriorityIcon } from '#client/ui/priority-icon.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Slot, SlotValue } from '#shared/model/history.ts'
import { PRIORITIES } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'

type Props = { field: Exclude<Slot['field'], 'title' | 'body'>; value: SlotValue }

export function ValueName({ field, value }: Props) {
  const { statuses, milestones } = useTracker().tracker
  if (field === 'priority') return PRIORITY_NAMES[priorityOf(value)]
  if (field === 'dueOn') return value ? formatDay(value) : 'No due date'
  if (value === null) return 'No milestone'
  return <bdi>{findTerm(field === 'statusId' ? statuses : milestones, value)?.name ?? 'Unknown'}</bdi>
}

export function ValueIcon({ field, value }: Props) {
  const { statuses } = useTracker().tracker
  if (field === 'priority') return <PriorityIcon priority={priorityOf(value)} />
  if (field === 'dueOn') return <IconCalendar size={16} />
  return field === 'statusId' ? (
    <StatusIcon status={findTerm(statuses, value ?? '')} />
  ) : (
    <IconFlag size={16} />
  )
}

/** A status, priority or milestone, as its icon and its name. */
export const ShortValue = (props: Props) => (
  <>
    <ValueIcon {...props} />
    <ValueName {...props} />
  </>
)

const priorityOf = (value: SlotValue) => PRIORITIES.find((priority) => priority === value) ?? 'none'
