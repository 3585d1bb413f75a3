import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { subset } from '#shared/model/summary-list.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed } from '#shared/model/tracker.ts'

const unaccepted = subset(({ inTriage, deletedAt }) => inTriage && !deletedAt)

/** How many reports are in triage. Undefined while there may be more to come and none has been found. */
export function useTriageCount() {
  const handle = useTracker()
  const { statuses } = handle.tracker
  const { summaries, loaded, partial } = useIndex(handle)
  const count = unaccepted(summaries).filter(({ statusId }) => !isClosed(findTerm(statuses, statusId))).length
  return count === 0 && (!loaded || partial) ? undefined : count
}
