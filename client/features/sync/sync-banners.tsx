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
import { MoveOffer } from './move-offer.tsx'
import { panelSwitch } from './panel-switch.ts'
import { describeStranded, UploadStrandedButton } from './stranded-offer.tsx'
import { useCounts } from './use-counts.ts'
import { useEngineState } from './use-sync-summary.ts'

/** Notices are stored, so any that a failed load holds back are shown on the next visit. */
const NoticeBanners = lazy(() =>
  import('./notice-banners.tsx').then(
    ({ NoticeBanners }) => ({ default: NoticeBanners }),
    () => ({ default: () => [] }),
  ),
)

/** What the user must hear about syncing without having to ask. */
export function SyncBanners() {
  const { account, workspace, stranded } = useSession()
  const { pathname } = useLocation()
  const deviceNotices = useLive(readNotices, workspace.device) ?? []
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
          {stranded.length > 0 && (
            <ErrorNotice action={<UploadStrandedButton />}>{describeStranded(stranded)}</ErrorNotice>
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
  const orphan = useWorkspaceState().trackers.find(({ orphaned }) => orphaned)
  const { pathname, search } = useLocation()
  const review = <ActionButton action={panelSwitch.open}>Review</ActionButton>

  if (failure?.kind === 'signed-out') {
    const signIn = (
      <Button component={Link} to="/sign-in" state={{ from: pathname + search }} variant="default" size="xs">
        Sign in
      </Button>
    )
    return (
      <ErrorNotice action={signIn}>
        Your session has ended. Your work is kept on this device until you sign in again.
      </ErrorNotice>
    )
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
  if (orphan) {
    return (
      <ErrorNotice action={review}>
        The server does not know “{orphan.tracker.name}”. Your copy is kept.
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
