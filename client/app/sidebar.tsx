import { ActionIcon } from '@mantine/core'
import { IconLayoutDashboard, IconPlus, IconSearch, IconTrash } from '@tabler/icons-react'
import { AccountMenu } from '#client/features/account/account-menu.tsx'
import { InboxLink } from '#client/features/inbox/inbox-link.tsx'
import { InstallButton } from '#client/features/install/install-button.tsx'
import { Keys } from '#client/features/palette/keys.tsx'
import { Logo } from '#client/ui/logo.tsx'
import { NavButton, NavItem } from '#client/ui/nav-item.tsx'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { ColorSchemeMenu } from './color-scheme-menu.tsx'
import { type Dialog, useOpenDialog } from './dialog-context.ts'
import classes from './sidebar.module.css'
import { SidebarTracker } from './sidebar-tracker.tsx'

/** `onLeave` is called when it opens a dialog, which a drawer must make way for. */
export function Sidebar({ onLeave }: { onLeave?(): void }) {
  const trackers = useLiveTrackers()
  const open = useOpenDialog()
  const opens = (dialog: Dialog) => () => {
    onLeave?.()
    open(dialog)
  }
  return (
    <nav className={classes.sidebar} aria-label="Sidebar">
      <div className={classes.brand}>
        <Logo />
        <span>Cairn</span>
        <ColorSchemeMenu />
      </div>
      <NavButton
        icon={<IconSearch size={16} />}
        marks={
          <span className={classes.keys} aria-hidden>
            <Keys keys="Mod+k" />
          </span>
        }
        aria-keyshortcuts="Control+K Meta+K"
        onClick={opens({ type: 'palette' })}
      >
        Search
      </NavButton>
      <NavItem to="/" icon={<IconLayoutDashboard size={16} />}>
        Dashboard
      </NavItem>
      <InboxLink />
      <NavItem to="/trash" icon={<IconTrash size={16} />}>
        Trash
      </NavItem>
      <div className={classes.heading}>
        <span>Trackers</span>
        <ActionIcon aria-label="Add a tracker" onClick={opens({ type: 'new-tracker' })}>
          <IconPlus size={15} />
        </ActionIcon>
      </div>
      <div className={classes.trackers}>
        {trackers.map((handle) => (
          <SidebarTracker key={handle.tracker.id} handle={handle} starred={handle.starred} />
        ))}
      </div>
      <div>
        <InstallButton />
        <AccountMenu />
      </div>
    </nav>
  )
}
