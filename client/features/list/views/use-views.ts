import { useMemo } from 'react'
import type { Replica } from '#client/store/replica.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useWorkspace, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import type { View } from '#shared/model/view.ts'

/** A shared view is kept in its tracker's settings, and a personal one in its owner's private stream. */
export type ViewPlace = { shared: boolean; trackerId: string; replica: Replica }
export type SavedView = View & ViewPlace

/** Where a new view of this tracker goes. */
export function useViewPlace({ tracker, replica }: TrackerHandle) {
  const { home } = useWorkspace()
  return (shared: boolean): ViewPlace => ({ shared, trackerId: tracker.id, replica: shared ? replica : home })
}

/** A tracker's views, shared and personal. Deleted ones come last, as a view that changed sides is on both. */
export function useViews({ tracker, replica }: TrackerHandle): SavedView[] {
  const { home } = useWorkspace()
  const { views } = useWorkspaceState().personal
  return useMemo(
    () =>
      [
        ...views
          .filter(({ trackerId }) => trackerId === tracker.id)
          .map((view) => ({ ...view, shared: false, replica: home })),
        ...tracker.views.map((view) => ({ ...view, shared: true, trackerId: tracker.id, replica })),
      ].sort((a, b) => Number(a.deleted ?? false) - Number(b.deleted ?? false)),
    [tracker, replica, views, home],
  )
}
