import { Button } from '@mantine/core'
import { Link, useLocation } from 'react-router'
import { readSetting } from '#client/sync/device-settings.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { panelSwitch } from '../panel-switch.ts'
import { useEngineState, useSyncSummary } from '../use-sync-summary.ts'
import classes from './panel.module.css'

export function Overview() {
  const { account, engine } = useSession()
  const { label } = useSyncSummary()
  const failure = useEngineState()?.failure
  const { pathname, search } = useLocation()
  const success = readSetting<{ accountId: string; at: number }>('last-success')

  return (
    <div className={classes.overview}>
      <div>
        <p className={classes.state}>{label}</p>
        {failure && <p className={classes.reason}>{failure.message}</p>}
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
