import { useMemo } from 'react'
import { useIndex, useTracker } from '../data/workspace-context.ts'
import { type CountedKind, countIssues } from './count-issues.ts'

/** Undefined until every issue has been read, since a count that is too low would invite a deletion. */
export function useIssueCounts(kind: CountedKind) {
  const handle = useTracker()
  const { tracker } = handle
  const { summaries, loaded, partial } = useIndex(handle)
  return useMemo(
    () => (loaded && !partial ? countIssues(tracker, kind, summaries) : undefined),
    [tracker, kind, summaries, loaded, partial],
  )
}
