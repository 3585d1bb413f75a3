import { Menu } from '@mantine/core'
import { IconAdjustmentsHorizontal } from '@tabler/icons-react'
import { memo } from 'react'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { Display } from '#client/ui/display.ts'
import { liveTerms, shownTerms } from '#shared/model/term.ts'
import { GROUPINGS } from '#shared/model/view.ts'
import classes from './list-toolbar.module.css'

type Props = { display: Display; onChange(changes: Partial<Display>): void }

const ICON = <IconAdjustmentsHorizontal size={15} aria-hidden />

export const DisplayMenu = memo(function DisplayMenu({ display, onChange }: Props) {
  const { tracker } = useTracker()
  const fields = liveTerms(tracker.fields)
  const shown = shownTerms(tracker.fields, display.fieldIds ?? [])

  const groupings = [undefined, ...GROUPINGS].map((group) => ({
    name: group ? group.charAt(0).toUpperCase() + group.slice(1) : 'No grouping',
    title: group ? `Group by ${group}` : 'Stop grouping',
    isOn: group === display.group,
    run: () => onChange({ group }),
  }))
  const columns = fields.map((field) => {
    const isOn = shown.includes(field)
    // They keep the tracker's order, so that the same choice is always the same view.
    const fieldIds = fields
      .filter((each) => (each === field ? !isOn : shown.includes(each)))
      .map(({ id }) => id)
    const title = `${isOn ? 'Hide' : 'Show'} “${field.name}” in rows`
    return { field, title, isOn, run: () => onChange({ fieldIds }) }
  })
  useCommands(
    ...[...groupings.filter(({ isOn }) => !isOn), ...columns].map(({ title, run }) => ({
      title,
      icon: ICON,
      run,
    })),
  )

  return (
    <Menu position="bottom-end" width={210}>
      <Menu.Target>
        <button
          type="button"
          className={classes.control}
          title="Display"
          data-active={display.group || shown.length > 0 || undefined}
        >
          {ICON}
          <span className={classes.word}>Display</span>
        </button>
      </Menu.Target>
      <Menu.Dropdown className={classes.dropdown}>
        <Menu.Label>Group by</Menu.Label>
        {groupings.map(({ name, isOn, run }) => (
          <Menu.RadioItem key={name} value={name} checked={isOn} closeMenuOnClick onChange={run}>
            {name}
          </Menu.RadioItem>
        ))}
        {columns.length > 0 && (
          <>
            <Menu.Divider />
            <Menu.Label>Show in rows</Menu.Label>
          </>
        )}
        {columns.map(({ field, isOn, run }) => (
          <Menu.CheckboxItem key={field.id} checked={isOn} onChange={run}>
            <bdi>{field.name}</bdi>
          </Menu.CheckboxItem>
        ))}
      </Menu.Dropdown>
    </Menu>
  )
})
