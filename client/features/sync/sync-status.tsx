import { UnstyledButton } from '@mantine/core'
import {
  IconAlertTriangle,
  IconCloudCheck,
  IconCloudOff,
  IconDeviceLaptop,
  IconRefresh,
} from '@tabler/icons-react'
import { lazy, Suspense, useEffect } from 'react'
import { useObservable, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { panelSwitch } from './panel-switch.ts'
import classes from './sync-status.module.css'
import { useSyncSummary } from './use-sync-summary.ts'

const SyncPanel = lazy(async () => ({ default: (await import('./panel/sync-panel.tsx')).SyncPanel }))

const ICONS = {
  Synced: IconCloudCheck,
  'On this device': IconDeviceLaptop,
  Offline: IconCloudOff,
  Syncing: IconRefresh,
  'Needs attention': IconAlertTriangle,
}

export function SyncStatus() {
  const { label, pending } = useSyncSummary()
  const isOpen = useObservable(panelSwitch)
  const Icon = ICONS[label]

  // Asked only once there is something to keep, since some browsers put the question to the user.
  const hasData = useWorkspaceState().trackers.length > 0
  useEffect(() => {
    if (hasData) navigator.storage?.persist?.().catch(() => {})
  }, [hasData])

  return (
    <>
      <div role="status" aria-label="Sync status" className={classes.status}>
        <UnstyledButton
          className={classes.pill}
          data-label={label}
          aria-haspopup="dialog"
          onClick={panelSwitch.open}
        >
          <Icon size={15} />
          {label}
          {pending > 0 && <span className={classes.count}> {formatCount(pending)} pending</span>}
        </UnstyledButton>
      </div>
      <Suspense>{isOpen && <SyncPanel />}</Suspense>
    </>
  )
}
