import { type ReactNode, useEffect, useMemo } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { TextSearchContext } from '#client/ui/text-search-context.ts'
import { WorkerSearch } from './worker-search.ts'

/** Sits above a tracker's pages, so that coming back from an issue reads no text again. */
export function TextSearchProvider({ children }: { children: ReactNode }) {
  const { replica, tracker } = useTracker()
  const search = useMemo(() => new WorkerSearch(replica.actor, tracker.id), [replica, tracker.id])
  useEffect(() => () => search.stop(), [search])
  return <TextSearchContext value={search}>{children}</TextSearchContext>
}
