import { useMemo } from 'react'
import { nextNumber } from '#client/store/create.ts'
import { copyAttachments } from '#client/store/files/copy-attachments.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { useUndoable } from '#client/ui/use-undoable.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { planMove } from '#shared/move/plan-move.ts'

type Scene = { issue: Issue; from: TrackerHandle; to: TrackerHandle; summaries: readonly Summary[] }

const plan = ({ issue, from, to, summaries }: Scene, issueId: string, number: number) =>
  planMove({
    issue,
    from: { tracker: from.tracker, actorId: from.replica.actor.id, summaries },
    to: { tracker: to.tracker, actorId: to.replica.actor.id, issueId, number },
    at: to.replica.now(),
    newId: to.replica.newId,
  })

/** There is no preview until the tracker's issues have been read, since references are resolved against them. */
export function useMove(issue: Issue, to: TrackerHandle) {
  const from = useTracker()
  const { summaries, loaded } = useIndex(from)
  const undoable = useUndoable()
  const scene = useMemo(() => ({ issue, from, to, summaries }), [issue, from, to, summaries])
  const preview = useMemo(() => (loaded ? plan(scene, scene.issue.id, 1) : undefined), [scene, loaded])

  /** The original leaves last, so a failure on the way loses nothing. */
  async function move() {
    const issueId = to.replica.newId()
    await copyAttachments(from, to, issue.attachments ?? [], issueId)
    const { arrive, leave } = plan(scene, issueId, await nextNumber(to.replica, to.tracker.id))
    await undoable(
      `Moved #${issue.number} to ${to.tracker.name}`,
      { replica: to.replica, intents: arrive },
      { replica: from.replica, intents: [leave] },
    )
  }

  return { preview, move }
}
