import { Button } from '@mantine/core'
import { IconLock } from '@tabler/icons-react'
import { Fragment, lazy, Suspense } from 'react'
import { Link, useLocation } from 'react-router'
import { readNotices } from '#client/store/notices.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { ErrorNotice } from '#client/ui/error-notice.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { Notice } from '#client/ui/notice.tsx'
import type { AccountState } from '#shared/protocol/accounts.ts'
import { MoveOffer } from './move-offer.tsx'
import { panelSwitch } from './panel-switch.ts'
import { useCounts } from './use-counts.ts'
import { useEngineState } from './use-sync-summary.ts'

/** Notices are stored, so any that a failed load holds back are shown on the next visit. */
const NoticeBanners = lazy(() =>
  import('./notice-banners.tsx').then(
    ({ NoticeBanners }) => ({ default: NoticeBanners }),
    () => ({ default: () => [] }),
  ),
)

const LostTrackerBanner = lazy(() =>
  import('./lost-tracker-banner.tsx').then(
    ({ LostTrackerBanner }) => ({ default: LostTrackerBanner }),
    () => ({ default: () => null }),
  ),
)

const SESSION_ENDED = {
  text: 'Your session has ended. Your work is kept on this device until you sign in again.',
  action: 'Sign in',
}

/** What to say and offer while the server refuses the session. */
const WAYS_BACK: Record<AccountState, typeof SESSION_ENDED> = {
  exists: SESSION_ENDED,
  deleted: SESSION_ENDED,
  lost: {
    text: 'The server went back to a backup from before your account was made. Your work is kept on this device.',
    action: 'Restore account',
  },
  replaced: {
    ...SESSION_ENDED,
    text: 'The server lost this account in a restore, and has a new one with your email. Sign in to it, and your work follows.',
  },
  unknown: {
    ...SESSION_ENDED,
    text: 'Your session has ended, and the server no longer knows your account. Your work is kept on this device.',
  },
}

/** What the user must hear about syncing without having to ask. */
export function SyncBanners() {
  const { account, workspace, stranded, accountState } = useSession()
  const { pathname } = useLocation()
  const deviceNotices = useLive(readNotices, workspace.device) ?? []
  const hasOrphans = useWorkspaceState().trackers.some(({ orphaned }) => orphaned)
  return (
    <>
      {!isSecureContext && pathname === '/' && (
        <Notice icon={<IconLock size={14} />}>
          This page is served over plain HTTP. Editing and sync work, but opening Cairn offline needs HTTPS.
        </Notice>
      )}
      {account && workspace.account && (
        <Fragment key={account.id}>
          <Trouble />
          {(hasOrphans || stranded.length > 0) && !accountState && (
            <Suspense>
              <LostTrackerBanner />
            </Suspense>
          )}
          <MoveOffer />
          <Suspense>
            <NoticeBanners replica={workspace.account} />
          </Suspense>
        </Fragment>
      )}
      {deviceNotices.length > 0 && (
        <Suspense>
          <NoticeBanners replica={workspace.device} />
        </Suspense>
      )}
    </>
  )
}

function Trouble() {
  const failure = useEngineState()?.failure
  const { attention = 0, lost = 0 } = useCounts() ?? {}
  const { accountState = 'exists' } = useSession()
  const { pathname, search } = useLocation()
  const review = <ActionButton action={panelSwitch.open}>Review</ActionButton>

  if (failure?.kind === 'signed-out') {
    const { text, action } = WAYS_BACK[accountState]
    const signIn = (
      <Button
        component={Link}
        to="/sign-in"
        state={{ from: pathname + search }}
        variant="default"
        size="xs"
        flex="none"
      >
        {action}
      </Button>
    )
    return <ErrorNotice action={signIn}>{text}</ErrorNotice>
  }
  if (failure?.kind === 'storage')
    return <ErrorNotice action={review}>Syncing has stopped. {failure.message}</ErrorNotice>
  if (attention > 0) {
    return (
      <ErrorNotice action={review}>
        {formatCount(attention, 'change')} could not be synced. What you typed is kept.
      </ErrorNotice>
    )
  }
  if (lost > 0) {
    return (
      <ErrorNotice action={review}>
        The server went back to a backup. This device has work that it lacks.
      </ErrorNotice>
    )
  }
  return null
}
