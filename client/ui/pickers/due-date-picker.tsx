import { IconCalendar, IconCalendarOff } from '@tabler/icons-react'
import { formatDay } from '../format-day.ts'
import { dayFromToday, today } from '../today.ts'
import { DayForm } from './day-form.tsx'
import { Picker } from './picker.tsx'
import type { OnePickerProps } from './picker-props.ts'
import { readDay } from './read-day.ts'

const QUICK_DAYS = { Today: 0, Tomorrow: 1, 'In a week': 7, 'In two weeks': 14 }
const NONE = { id: 'none', name: 'No due date', icon: <IconCalendarOff size={15} /> }
const icon = <IconCalendar size={15} />

const weekday = new Intl.DateTimeFormat(undefined, { weekday: 'short', timeZone: 'UTC' })
const shortDay = new Intl.DateTimeFormat(undefined, {
  weekday: 'short',
  month: 'short',
  day: 'numeric',
  timeZone: 'UTC',
})
const isMonthFirst =
  new Intl.DateTimeFormat().formatToParts().find(({ type }) => type === 'month' || type === 'day')?.type ===
  'month'

function read(search: string) {
  const id = readDay(search, today(), isMonthFirst)
  return id ? { id, name: formatDay(id), icon, detail: weekday.format(new Date(id)) } : undefined
}

export function DueDatePicker({ value, onChange, ...trigger }: OnePickerProps<string | null>) {
  const choices = () => [
    ...Object.entries(QUICK_DAYS).map(([name, days]) => {
      const id = dayFromToday(days)
      return { id, name, icon, detail: shortDay.format(new Date(id)) }
    }),
    ...(value === null ? [] : [NONE]),
  ]
  return (
    <Picker
      {...trigger}
      name="Due date"
      choices={choices}
      picked={value ? [value] : []}
      onPick={(id) => onChange(id === NONE.id ? null : id)}
      typed={{ placeholder: 'Friday, 31 Mar, in 3 days…', read }}
      footer={(close) => <DayForm value={value ?? null} onPick={onChange} onClose={close} />}
    />
  )
}
