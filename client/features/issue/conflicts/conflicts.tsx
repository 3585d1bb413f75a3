import { useRevision } from '#client/ui/editor/use-revision.ts'
import { type Conflict, sameSlot } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { SLOT_NAMES, slotKind } from '#shared/operations/slot.ts'
import { useIssueActions } from '../issue-context.ts'
import { type Combination, CombineForm } from './combine-form.tsx'
import { ConflictCard } from './conflict-card.tsx'

/** The form that combines two versions outlives their conflict, which someone else may resolve meanwhile. */
export function Conflicts({ issue }: { issue: Issue }) {
  const revision = useRevision<Combination>(useIssueActions().draftName('conflict'))
  const { copy } = revision
  const isBeingCombined = (conflict: Conflict) =>
    copy && sameSlot(conflict, copy.conflict) && conflict.value === copy.conflict.value

  return (
    <>
      {copy && <CombineForm issue={issue} revision={revision} copy={copy} />}
      {issue.conflicts
        .filter((conflict) => slotKind(conflict) in SLOT_NAMES && !isBeingCombined(conflict))
        .map((conflict) => (
          <ConflictCard
            key={`${conflict.operationId}/${conflict.field}`}
            issue={issue}
            conflict={conflict}
            onCombine={copy ? undefined : (current, body) => revision.begin({ conflict, current, body })}
          />
        ))}
    </>
  )
}
