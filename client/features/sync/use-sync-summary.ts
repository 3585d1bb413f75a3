import { useSyncExternalStore } from 'react'
import { useMatch } from 'react-router'
import { readCounts } from '#client/store/unsynced-work.ts'
import { useSession } from '#client/ui/data/session-context.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { useCounts } from './use-counts.ts'

export type SyncLabel = 'Synced' | 'On this device' | 'Offline' | 'Syncing' | 'Needs attention'

const nothing = { subscribe: () => () => {}, get: () => null }

export function useEngineState() {
  const { subscribe, get } = useSession().engine ?? nothing
  return useSyncExternalStore<ReturnType<typeof get>>(subscribe, get)
}

/** "Synced" is a promise that nothing in view exists only here, so every doubt gives another label. */
export function useSyncSummary(): { label: SyncLabel; pending: number } {
  const { workspace, stranded } = useSession()
  const { trackers } = useWorkspaceState()
  const engine = useEngineState()
  const counts = useCounts()
  const deviceCounts = useLive(readCounts, workspace.device)
  const trackerId = useMatch('/t/:trackerId/*')?.params.trackerId

  const inView = trackers.filter(({ tracker }) => (trackerId ? tracker.id === trackerId : !tracker.deletedAt))
  const isMoving = trackers.some(({ moving }) => moving)
  const isDeviceOnly = inView.some(({ replica, moving }) => !replica.syncs && !moving)
  const onThisDevice = { label: 'On this device', pending: deviceCounts?.pending ?? 0 } as const
  if (!engine) return onThisDevice

  const { pending = 0, attention = 0, lost = 0 } = counts ?? {}
  const isStopped = engine.failure?.kind === 'signed-out' || engine.failure?.kind === 'storage'
  if (attention + lost + stranded.length > 0 || isStopped || trackers.some(({ orphaned }) => orphaned)) {
    return { label: 'Needs attention', pending }
  }
  if (isDeviceOnly && trackerId) return onThisDevice
  if (engine.failure) return { label: 'Offline', pending }
  if (!counts || pending > 0 || engine.busy || isMoving || !engine.succeededAt)
    return { label: 'Syncing', pending }
  return isDeviceOnly ? onThisDevice : { label: 'Synced', pending }
}
