import { UnstyledButton } from '@mantine/core'
import { useEffect } from 'react'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { panelSwitch } from './panel-switch.ts'
import { SyncIcon } from './sync-icon.tsx'
import classes from './sync-status.module.css'
import { useSyncSummary } from './use-sync-summary.ts'

export function SyncStatus() {
  const { label, pending } = useSyncSummary()
  // Nothing is waiting to happen to a tracker that its owner keeps on the device.
  const count = `${formatCount(pending)} ${label === 'On this device' ? 'saved' : 'pending'}`

  // Asked only once there is something to keep, since some browsers put the question to the user.
  const hasData = useWorkspaceState().trackers.length > 0
  useEffect(() => {
    if (hasData) navigator.storage?.persist?.().catch(() => {})
  }, [hasData])

  return (
    <div role="status" aria-label="Sync status" className={classes.status}>
      <UnstyledButton
        className={classes.pill}
        data-label={label}
        aria-haspopup="dialog"
        onClick={panelSwitch.open}
      >
        <SyncIcon label={label} size={15} />
        {label}
        {pending > 0 && <span className={classes.count}> {count}</span>}
      </UnstyledButton>
    </div>
  )
}
