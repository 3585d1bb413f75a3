import { useWorkspace, useWorkspaceState } from '#client/ui/data/workspace-context.ts'

export function useStarTracker(trackerId: string) {
  const { home } = useWorkspace()
  const starred = useWorkspaceState().personal.starredTrackerIds.includes(trackerId)
  return {
    starred,
    toggle: () => home.commit({ name: 'personal.star', args: { trackerId, starred: !starred } }),
  }
}
