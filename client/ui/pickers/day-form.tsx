import { Button, TextInput } from '@mantine/core'
import { type KeyboardEvent, useState } from 'react'
import { daySchema } from '#shared/model/fields.ts'
import { Form } from '../form.tsx'
import classes from './picker.module.css'

type Props = { value: string | null; onPick(day: string): void; onClose(): void }

/** The browser's calendar. It waits for "Set", because a date field reports the year 2 on the way to 2026. */
export function DayForm({ value, onPick, onClose }: Props) {
  const [typed, setTyped] = useState(value ?? '')
  const isDay = daySchema.safeParse(typed).success

  function submit() {
    onClose()
    onPick(typed)
  }

  function onKeyDown(event: KeyboardEvent) {
    event.stopPropagation()
    if (event.key === 'Escape') onClose()
  }

  // Its keys and its submission are not for the form, dialog or page behind it.
  return (
    <div onSubmit={(event) => event.stopPropagation()}>
      <Form className={classes.footer} onKeyDown={onKeyDown} onSubmit={submit}>
        <TextInput
          type="date"
          aria-label="Another day"
          data-mantine-stop-propagation
          size="xs"
          flex={1}
          min="1970-01-01"
          max="9999-12-31"
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        <Button type="submit" variant="default" data-mantine-stop-propagation disabled={!isDay}>
          Set
        </Button>
      </Form>
    </div>
  )
}
