import { useMemo } from 'react'
import { useWorkspaceState } from './data/workspace-context.ts'

/** The trackers that are not in the trash, starred ones first. */
export function useLiveTrackers() {
  const { trackers, personal } = useWorkspaceState()
  return useMemo(
    () =>
      trackers
        .filter(({ tracker }) => tracker.deletedAt === null)
        .map((handle) => ({ ...handle, starred: personal.starredTrackerIds.includes(handle.tracker.id) }))
        .sort((a, b) => Number(b.starred) - Number(a.starred)),
    [trackers, personal],
  )
}
