import { useEffect } from 'react'
import { Outlet, useParams } from 'react-router'
import { TextSearchProvider } from '#client/features/search/text-search-provider.tsx'
import { TrashedTrackerPage } from '#client/features/trackers/trashed-tracker-page.tsx'
import { TrackerContext, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import { hasRole } from '#shared/model/person.ts'
import { useOpenDialog } from './dialog-context.ts'
import { IssuePage, NewIssueDialog } from './later-screens.ts'
import { MissingTrackerPage } from './missing-tracker-page.tsx'

/** What comes next is fetched once the first rows have had the thread to themselves. */
const PRELOAD_DELAY_MS = 400

export function TrackerRoute() {
  const { trackerId } = useParams()
  const handle = useWorkspaceState().trackers.find(({ tracker }) => tracker.id === trackerId)
  const isLive = handle?.tracker.deletedAt === null
  const open = useOpenDialog()
  useKeys({ c: () => isLive && hasRole(handle.role, 'editor') && open({ type: 'new-issue', trackerId }) })

  const replica = handle?.replica
  useEffect(() => {
    if (!replica || !trackerId) return
    const leaving = new AbortController()
    const timer = setTimeout(() => {
      NewIssueDialog.preload()
      IssuePage.preload()
      import('#client/features/issue/read-pointed-issue.ts').then(
        ({ readPointedIssues }) => readPointedIssues(replica, trackerId, leaving.signal),
        () => {},
      )
    }, PRELOAD_DELAY_MS)
    return () => {
      clearTimeout(timer)
      leaving.abort()
    }
  }, [replica, trackerId])

  if (!handle) return <MissingTrackerPage />
  return (
    <TrackerContext key={trackerId} value={handle}>
      <TextSearchProvider>{isLive ? <Outlet /> : <TrashedTrackerPage />}</TextSearchProvider>
    </TrackerContext>
  )
}
