import { Button, Menu } from '@mantine/core'
import { IconBookmark, IconBookmarkPlus, IconChevronDown } from '@tabler/icons-react'
import { useEffect, useRef, useState } from 'react'
import { NavigationType, useLocation, useNavigationType } from 'react-router'
import { type Command, useCommands } from '#client/ui/commands.ts'
import { useDraftLink } from '#client/ui/draft-links.ts'
import type { OpenListing } from '../use-listing.ts'
import { PersonalMark } from './personal-mark.tsx'
import { RenameViewDialog } from './rename-view-dialog.tsx'
import { useViewActions } from './use-view-actions.tsx'
import type { SavedView } from './use-views.ts'
import classes from './view-bar.module.css'

type Props = { view: SavedView; listing: OpenListing; onSaveAsNew(): void }

/** The open view's name with its menu, and what to do with changes to it. */
export function ViewBar({ view, listing, onSaveAsNew }: Props) {
  const [renaming, setRenaming] = useState(false)
  useDraftLink((form) => setRenaming(form === `view-name/${view.id}`))
  const { update, reset, rename, switchSides, remove } = useViewActions(view, listing, () =>
    setRenaming(true),
  )
  useCommands(update, reset, rename, switchSides, remove)
  const saveAsNew = { title: 'Save as new view…', icon: <IconBookmarkPlus size={15} />, run: onSaveAsNew }

  // The controls that save, update and reset all vanish once used, so the name takes the focus from them.
  const name = useRef<HTMLButtonElement>(null)
  const { state } = useLocation()
  const justSaved = useNavigationType() === NavigationType.Push && state?.justSaved
  useEffect(() => {
    if (justSaved && !document.activeElement?.matches('main input')) name.current?.focus()
  }, [justSaved])
  const handOver = (command: Command) => () => {
    name.current?.focus()
    command.run()
  }
  const item = (command: Command | false, color?: string) =>
    command && (
      <Menu.Item c={color} leftSection={command.icon} onClick={handOver(command)}>
        {command.title}
      </Menu.Item>
    )

  return (
    <>
      <Menu position="bottom-start" width={210} returnFocus={!renaming}>
        <Menu.Target>
          <button ref={name} type="button" className={classes.name} aria-label={`View: ${view.name}`}>
            <IconBookmark size={15} aria-hidden />
            <bdi>{view.name}</bdi>
            {!view.shared && <PersonalMark />}
            <IconChevronDown size={13} aria-hidden />
          </button>
        </Menu.Target>
        <Menu.Dropdown>
          {item(rename)}
          {item(switchSides)}
          {item(saveAsNew)}
          {remove && <Menu.Divider />}
          {item(remove, 'var(--cairn-danger)')}
        </Menu.Dropdown>
      </Menu>
      {reset && (
        <div className={classes.changes}>
          <Button variant="subtle" color="gray" size="xs" onClick={handOver(reset)}>
            Reset
          </Button>
          <Button variant="default" size="xs" onClick={onSaveAsNew}>
            Save as new
          </Button>
          {update && (
            <Button variant="default" size="xs" onClick={handOver(update)}>
              Update view
            </Button>
          )}
        </div>
      )}
      {renaming && <RenameViewDialog view={view} onClose={() => setRenaming(false)} />}
    </>
  )
}
