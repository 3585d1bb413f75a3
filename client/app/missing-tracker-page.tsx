import { Anchor } from '@mantine/core'
import { IconCloudDown } from '@tabler/icons-react'
import { useEffect, useState } from 'react'
import { Link, Navigate, useLocation, useParams } from 'react-router'
import type { SyncEngine } from '#client/sync/sync-engine.ts'
import { useSession } from '#client/ui/data/session-context.ts'
import { useObservable, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { EmptyState } from '#client/ui/empty-state.tsx'
import { PageHeader } from '#client/ui/page-header.tsx'
import { NotFoundPage } from './not-found-page.tsx'

export function MissingTrackerPage() {
  const { engine } = useSession()
  if (engine) return <AskServer engine={engine} />
  return (
    <NotFoundPage title="Tracker not found">
      It is not on this device. If it belongs to an account,{' '}
      <Anchor component={Link} to="/sign-in" underline="always" inherit>
        sign in
      </Anchor>{' '}
      to get it.
    </NotFoundPage>
  )
}

/** The link may be newer than this device's copy, so only a round begun now can tell that there is no such tracker. */
function AskServer({ engine }: { engine: SyncEngine }) {
  const { failure } = useObservable(engine)
  const [asked, setAsked] = useState(false)
  useEffect(() => void engine.sync().then(() => setAsked(true)), [engine])
  const uploadPath = useUploadPath()
  if (uploadPath) return <Navigate to={uploadPath} replace />

  if (failure) {
    return (
      <NotFoundPage title="This tracker is not on this device yet">
        If you are one of its members, it will open here as soon as Cairn can sync.
      </NotFoundPage>
    )
  }
  if (asked) {
    return (
      <NotFoundPage title="Tracker not found">
        It was erased, or your account is not one of its members. Check the link with whoever sent it.
      </NotFoundPage>
    )
  }
  return (
    <>
      <PageHeader>
        <h1>Cairn</h1>
      </PageHeader>
      <EmptyState icon={<IconCloudDown size={22} />} title="Looking for this tracker…" />
    </>
  )
}

/** The same page in the upload of this tracker, if the server lost it and the device has that upload. */
function useUploadPath() {
  const { trackerId = '' } = useParams()
  const { pathname, search } = useLocation()
  const [ids, setIds] = useState<string[]>([])
  useEffect(() => {
    import('#shared/recovery/upload-ids.ts').then(
      ({ possibleIdsOf }) => setIds(possibleIdsOf(trackerId)),
      () => {},
    )
  }, [trackerId])
  const upload = useWorkspaceState().trackers.find(
    ({ tracker }) => ids[0] === trackerId && ids.includes(tracker.id),
  )
  return upload && pathname.replace(trackerId, upload.tracker.id) + search
}
