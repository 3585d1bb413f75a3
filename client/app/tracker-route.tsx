import { Outlet, useParams } from 'react-router'
import { TrackerContext, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { NotFoundPage } from './not-found-page.tsx'

export function TrackerRoute() {
  const { trackerId } = useParams()
  const { trackers, loaded } = useWorkspaceState()
  const handle = trackers.find(({ tracker }) => tracker.id === trackerId)
  if (!handle) return loaded ? <NotFoundPage title="Tracker not found" /> : null
  return (
    <TrackerContext key={trackerId} value={handle}>
      <Outlet />
    </TrackerContext>
  )
}
