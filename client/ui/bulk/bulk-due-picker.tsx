import { Popover } from '@mantine/core'
import type { ReactElement } from 'react'
import { DayChoices } from '../pickers/day-choices.tsx'
import classes from '../pickers/picker.module.css'

type Props = {
  /** What it opens beside. */
  children: ReactElement
  summoned: { heading: string; onClose(): void }
  value: string | null
  onChange(day: string | null): void
}

export function BulkDuePicker({ children, summoned: { heading, onClose }, value, onChange }: Props) {
  function pick(day: string | null) {
    onChange(day)
    onClose()
  }

  return (
    <Popover
      opened
      onDismiss={onClose}
      position="bottom-start"
      width={260}
      trapFocus
      withRoles={false}
      withinPortal={false}
      floatingStrategy="fixed"
      hideDetached={false}
    >
      <Popover.Target>{children}</Popover.Target>
      <Popover.Dropdown className={classes.dropdown} role="dialog" aria-label={`Due date of ${heading}`}>
        <p className={classes.heading}>
          Due date · <bdi>{heading}</bdi>
        </p>
        <DayChoices value={value} onPick={pick} />
      </Popover.Dropdown>
    </Popover>
  )
}
