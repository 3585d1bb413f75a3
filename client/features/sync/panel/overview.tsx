import { Button } from '@mantine/core'
import { Link, useLocation } from 'react-router'
import { readSetting } from '#client/sync/device-settings.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { panelSwitch } from '../panel-switch.ts'
import { SyncIcon } from '../sync-icon.tsx'
import { useEngineState, useSyncSummary } from '../use-sync-summary.ts'
import classes from './panel.module.css'

export function Overview() {
  const { account, engine } = useSession()
  const { label } = useSyncSummary()
  const failure = useEngineState()?.failure
  // Being out of reach is ordinary for this app, so it is not shown as an error.
  const isAway = failure?.kind === 'unreachable' || failure?.kind === 'timeout'
  const { pathname, search } = useLocation()
  const success = readSetting<{ accountId: string; at: number }>('last-success')

  return (
    <div className={classes.overview}>
      <span className={classes.badge}>
        <SyncIcon label={label} size={18} />
      </span>
      <div className={classes.summary}>
        <p className={classes.state}>{label}</p>
        {failure && (
          <p className={isAway ? classes.detail : classes.reason}>
            {failure.message} {isAway && 'Keep working: Cairn syncs as soon as it can.'}
          </p>
        )}
        <p className={classes.detail}>
          {!account &&
            'Your work is kept in this browser only. Sign in to keep a copy on the server and reach it from other devices.'}
          {account && success?.accountId !== account.id && 'This device has not synced yet.'}
          {account && success?.accountId === account.id && (
            <>
              Last synced <RelativeTime at={success.at} />
            </>
          )}
        </p>
      </div>
      {engine && failure?.kind !== 'signed-out' ? (
        <ActionButton action={engine.sync}>Sync now</ActionButton>
      ) : (
        <Button
          component={Link}
          to="/sign-in"
          state={{ from: pathname + search }}
          size="xs"
          flex="none"
          onClick={panelSwitch.close}
        >
          Sign in
        </Button>
      )}
    </div>
  )
}
