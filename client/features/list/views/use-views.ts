import { useMemo } from 'react'
import type { Replica } from '#client/store/replica.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import type { View } from '#shared/model/view.ts'

/** A shared view is kept in its tracker's settings, and a personal one in its owner's private stream. */
export type ViewPlace = { shared: boolean; trackerId: string; replica: Replica }
export type SavedView = View & ViewPlace

/** Where a new view of this tracker goes: in the tracker's own database, so that a device-only one sends nothing. */
export const placeFor = ({ tracker, replica }: TrackerHandle, shared: boolean): ViewPlace => ({
  shared,
  trackerId: tracker.id,
  replica,
})

/** A tracker's views, shared and personal. Deleted ones come last, as a view that changed sides is on both. */
export function useViews({ tracker, replica }: TrackerHandle): SavedView[] {
  const views = useWorkspaceState().personalViews
  return useMemo(
    () =>
      [
        ...views
          .filter((view) => view.trackerId === tracker.id && view.replica === replica)
          .map((view) => ({ ...view, shared: false })),
        ...tracker.views.map((view) => ({ ...view, shared: true, trackerId: tracker.id, replica })),
      ].sort((a, b) => Number(a.deleted ?? false) - Number(b.deleted ?? false)),
    [tracker, replica, views],
  )
}
