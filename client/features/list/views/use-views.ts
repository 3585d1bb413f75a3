import { useMemo } from 'react'
import type { Replica } from '#client/store/replica.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useWorkspace, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import type { View } from '#shared/model/view.ts'

/** A view, and where it is kept. */
export type SavedView = View & { shared: boolean; trackerId: string; replica: Replica }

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
