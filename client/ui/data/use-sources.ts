import { useMemo, useSyncExternalStore } from 'react'
import type { Replica } from '#client/store/replica.ts'
import type { IndexState } from '#client/store/tracker-index.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { readerIn } from '#shared/inbox/following.ts'
import type { Source } from '#shared/inbox/source.ts'
import { useWorkspace } from './workspace-context.ts'

export type HeldSource = Source & IndexState & { replica: Replica }

export const sourceOf = ({ tracker, replica }: TrackerHandle, state: IndexState): HeldSource => ({
  ...state,
  tracker,
  replica,
  reader: readerIn(tracker, replica.actor.id),
})

/** One tracker that cannot be read does not hold back the others. */
export const isSettled = ({ loaded, error }: IndexState) => loaded || error !== undefined

/** The issues of several trackers, kept current. Undefined until every one has been read. */
export function useSources(trackers: TrackerHandle[]): HeldSource[] | undefined {
  const workspace = useWorkspace()
  const store = useMemo(() => {
    const watched = trackers.map((handle) => ({ handle, index: workspace.index(handle) }))
    let seen: IndexState[] = []
    let sources: HeldSource[] | undefined
    return {
      subscribe(listener: () => void) {
        const stops = watched.map(({ index }) => index.subscribe(listener))
        return () => {
          for (const stop of stops) stop()
        }
      },
      get() {
        const states = watched.map(({ index }) => index.get())
        if (!states.every(isSettled)) return undefined
        if (!sources || states.some((state, at) => state !== seen[at])) {
          seen = states
          sources = watched.map(({ handle, index }) => sourceOf(handle, index.get()))
        }
        return sources
      },
    }
  }, [workspace, trackers])
  return useSyncExternalStore(store.subscribe, store.get)
}
