import { useMemo } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed } from '#shared/model/tracker.ts'

/** How many reports are in triage. Undefined while there may be more to come and none has been found. */
export function useTriageCount() {
  const handle = useTracker()
  const { statuses } = handle.tracker
  const { summaries, loaded, partial } = useIndex(handle)
  const count = useMemo(
    () =>
      summaries.filter(
        ({ inTriage, deletedAt, statusId }) =>
          inTriage && !deletedAt && !isClosed(findTerm(statuses, statusId)),
      ).length,
    [summaries, statuses],
  )
  return count === 0 && (!loaded || partial) ? undefined : count
}
