import { Button, TextInput } from '@mantine/core'
import { type KeyboardEvent, type SyntheticEvent, useState } from 'react'
import { daySchema } from '#shared/model/fields.ts'
import { dayFromToday } from '../today.ts'
import classes from './day-choices.module.css'

const QUICK_DAYS = { Today: 0, Tomorrow: 1, 'In a week': 7, 'In two weeks': 14 }
const weekday = new Intl.DateTimeFormat(undefined, {
  weekday: 'short',
  month: 'short',
  day: 'numeric',
  timeZone: 'UTC',
})

function moveByArrow(event: KeyboardEvent<HTMLElement>) {
  const { nextElementSibling, previousElementSibling } = event.currentTarget
  const next = { ArrowDown: nextElementSibling, ArrowUp: previousElementSibling }[event.key]
  if (next !== undefined) event.preventDefault()
  if (next instanceof HTMLElement) next.focus()
}

type Props = { value: string | null; onPick(day: string | null): void }

/** A typed date waits for "Set", because a date field reports the year 2 on the way to 2026. */
export function DayChoices({ value, onPick }: Props) {
  const [typed, setTyped] = useState(value ?? '')
  const isDay = daySchema.safeParse(typed).success

  function submit(event: SyntheticEvent) {
    event.preventDefault()
    event.stopPropagation()
    if (isDay) onPick(typed)
  }

  return (
    <>
      <div className={classes.quick}>
        {Object.entries(QUICK_DAYS).map(([name, days]) => (
          <button key={name} type="button" onKeyDown={moveByArrow} onClick={() => onPick(dayFromToday(days))}>
            {name} <span>{weekday.format(new Date(dayFromToday(days)))}</span>
          </button>
        ))}
        {value && (
          <button type="button" onKeyDown={moveByArrow} onClick={() => onPick(null)}>
            No due date
          </button>
        )}
      </div>
      <form className={classes.other} onSubmit={submit}>
        <TextInput
          type="date"
          aria-label="Due date"
          size="xs"
          flex={1}
          min="1970-01-01"
          max="9999-12-31"
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        <Button type="submit" variant="default" disabled={!isDay}>
          Set
        </Button>
      </form>
    </>
  )
}
