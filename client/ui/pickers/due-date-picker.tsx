import { Popover } from '@mantine/core'
import { cloneElement, useState } from 'react'
import { useKeys } from '../use-keys.ts'
import { DayChoices } from './day-choices.tsx'
import classes from './picker.module.css'
import type { OnePickerProps } from './picker-props.ts'

export function DueDatePicker({ value, onChange, children, shortcut }: OnePickerProps<string | null>) {
  const [opened, setOpened] = useState(false)
  useKeys(shortcut ? { [shortcut]: () => setOpened(true) } : {})

  function pick(day: string | null) {
    setOpened(false)
    onChange(day)
  }

  return (
    <Popover opened={opened} onChange={setOpened} position="bottom-start" width={260} trapFocus returnFocus>
      <Popover.Target>
        {cloneElement(children, { onClick: () => setOpened(!opened), 'aria-keyshortcuts': shortcut })}
      </Popover.Target>
      {/* Its keys are not for the form or the page behind it. */}
      <Popover.Dropdown className={classes.dropdown} onKeyDown={(event) => event.stopPropagation()}>
        <DayChoices value={value ?? null} onPick={pick} />
      </Popover.Dropdown>
    </Popover>
  )
}
