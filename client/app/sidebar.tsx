import { ActionIcon } from '@mantine/core'
import { IconLayoutDashboard, IconPlus, IconStarFilled, IconTrash } from '@tabler/icons-react'
import { AccountMenu } from '#client/features/account/account-menu.tsx'
import { InboxLink } from '#client/features/inbox/inbox-link.tsx'
import { InstallButton } from '#client/features/install/install-button.tsx'
import { Avatar } from '#client/ui/avatar.tsx'
import { DeviceOnlyMark } from '#client/ui/device-only-mark.tsx'
import { Logo } from '#client/ui/logo.tsx'
import { NavItem } from '#client/ui/nav-item.tsx'
import { trackerPath } from '#client/ui/paths.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { ColorSchemeMenu } from './color-scheme-menu.tsx'
import { useOpenDialog } from './dialog-context.ts'
import classes from './sidebar.module.css'

/** `onLeave` is called when it opens a dialog, which a drawer must make way for. */
export function Sidebar({ onLeave }: { onLeave?(): void }) {
  const trackers = useLiveTrackers()
  const open = useOpenDialog()
  return (
    <nav className={classes.sidebar} aria-label="Sidebar">
      <div className={classes.brand}>
        <Logo />
        <span>Cairn</span>
        <ColorSchemeMenu />
      </div>
      <NavItem to="/" icon={<IconLayoutDashboard size={16} />}>
        Dashboard
      </NavItem>
      <InboxLink />
      <NavItem to="/trash" icon={<IconTrash size={16} />}>
        Trash
      </NavItem>
      <div className={classes.heading}>
        <span>Trackers</span>
        <ActionIcon
          aria-label="Add a tracker"
          onClick={() => {
            onLeave?.()
            open({ type: 'new-tracker' })
          }}
        >
          <IconPlus size={15} />
        </ActionIcon>
      </div>
      <div className={classes.trackers}>
        {trackers.map(({ tracker, replica, starred }) => (
          <NavItem
            key={tracker.id}
            to={trackerPath(tracker.id)}
            icon={<Avatar name={tracker.name} size={18} square />}
            marks={
              <>
                {starred && (
                  <IconStarFilled size={12} role="img" aria-label="Starred" color="var(--cairn-star)" />
                )}
                {!replica.syncs && <DeviceOnlyMark />}
              </>
            }
          >
            {tracker.name}
          </NavItem>
        ))}
      </div>
      <div>
        <InstallButton />
        <AccountMenu />
      </div>
    </nav>
  )
}
