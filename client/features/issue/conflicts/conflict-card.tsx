import { Button } from '@mantine/core'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { Conflict, SlotValue } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { mayChangeComment } from '#shared/operations/comment/comment-access.ts'
import { useIssueActions } from '../issue-context.ts'
import { commentOf, standing } from '../slot-history.ts'
import { ConflictFrame } from './conflict-frame.tsx'
import classes from './conflicts.module.css'
import { useOutcomes } from './use-outcomes.ts'
import { useIsOwn, type Version, Versions } from './versions.tsx'

type Props = { issue: Issue; conflict: Conflict; onCombine?(current: Version, text: string): void }

export function ConflictCard({ issue, conflict, onCombine }: Props) {
  const { tracker, replica } = useTracker()
  const { mayEdit, attempt } = useIssueActions()
  const { field, commentId, operationId: conflictId, value: other } = conflict
  const current = standing(issue, conflict)
  const outcomes = useOutcomes(conflict, current.value)
  const comment = commentOf(issue, commentId)
  const mayResolve = comment ? mayChangeComment(tracker, comment, replica.actor.id) : mayEdit
  const isOwn = useIsOwn(conflict, current)

  const choice = (label: string, value: SlotValue) =>
    mayResolve && (
      <Button
        variant="default"
        size="xs"
        onClick={() =>
          attempt('conflict.resolve', { field, commentId, conflictId, other, base: current.value, value })
        }
      >
        {label}
      </Button>
    )

  return (
    <ConflictFrame conflict={conflict} current={current}>
      <Versions
        conflict={conflict}
        current={current}
        outcomes={outcomes}
        currentAction={choice('Keep current', outcomes.current)}
        otherAction={choice(isOwn ? 'Use mine' : 'Use the other', outcomes.other)}
      />
      {mayResolve && onCombine && (field === 'title' || field === 'body') && (
        <Button
          className={classes.combine}
          variant="default"
          size="xs"
          onClick={() => onCombine(current, outcomes.combined ?? '')}
        >
          Combine both…
        </Button>
      )}
    </ConflictFrame>
  )
}
