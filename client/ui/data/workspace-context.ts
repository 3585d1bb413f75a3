import { createContext, use, useSyncExternalStore } from 'react'
import type { Observable } from '#client/store/observable.ts'
import type { TrackerHandle, Workspace } from '#client/store/workspace.ts'

export const WorkspaceContext = createContext<Workspace | null>(null)
/** Provided by the routes under `/t/:trackerId`. */
export const TrackerContext = createContext<TrackerHandle | null>(null)

export const useObservable = <T>(source: Observable<T>) => useSyncExternalStore(source.subscribe, source.get)

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext)
  if (!workspace) throw new Error('useWorkspace needs a WorkspaceContext.')
  return workspace
}

export const useWorkspaceState = () => useObservable(useWorkspace())

export function useTracker(): TrackerHandle {
  const handle = use(TrackerContext)
  if (!handle) throw new Error('useTracker needs a TrackerContext.')
  return handle
}

export const useIndex = (handle: TrackerHandle) => useObservable(useWorkspace().index(handle))
