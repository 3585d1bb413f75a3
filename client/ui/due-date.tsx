import { VisuallyHidden } from '@mantine/core'
import { IconCalendar, IconCalendarExclamation } from '@tabler/icons-react'
import { DAY_MS } from '#shared/model/day.ts'
import classes from './due-date.module.css'
import { formatDay } from './format-day.ts'
import { onFirstUse } from './on-first-use.ts'
import { today } from './today.ts'

const NEAR_DAYS: Record<number, string> = { [-1]: 'Yesterday', 0: 'Today', 1: 'Tomorrow' }
const monthAndDay = onFirstUse(
  () => new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' }),
)
const yearOf = (at: number) => new Date(at).getUTCFullYear()

type Props = {
  at: number
  /** A closed issue is never late. */
  closed?: boolean
  iconSize?: number
}

export function DueDate({ at, closed, iconSize = 14 }: Props) {
  const days = (at - today()) / DAY_MS
  const urgency = closed || days > 1 ? undefined : days < 0 ? 'late' : 'near'
  const meaning = urgency === 'late' ? 'Overdue since' : 'Due'
  const Icon = urgency === 'late' ? IconCalendarExclamation : IconCalendar
  return (
    <span className={classes.due} data-urgency={urgency} title={`${meaning} ${formatDay(at)}`}>
      <Icon size={iconSize} />
      <VisuallyHidden>{meaning} </VisuallyHidden>
      {NEAR_DAYS[days] ?? (yearOf(at) === yearOf(today()) ? monthAndDay().format(at) : formatDay(at))}
    </span>
  )
}
