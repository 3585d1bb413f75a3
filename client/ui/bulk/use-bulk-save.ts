import { useState } from 'react'
import { readIssues } from '#client/store/read-issues.ts'
import type { Summary } from '#shared/model/summary.ts'
import { useTracker } from '../data/workspace-context.ts'
import { formatCount } from '../format-count.ts'
import { showError } from '../show-error.ts'
import { useUndoable } from '../use-undoable.ts'
import { alteredBy, type BulkChange, intentOf, nounFor } from './bulk-change.ts'

/** Fewer issues than this are saved before a progress bar could be read. */
const LONG = 250

export type Progress = { done: number; total: number }

function describe({ type }: BulkChange, issues: Summary[]) {
  const subject = issues.length === 1 ? `#${issues[0]?.number}` : formatCount(issues.length, 'issue')
  if (type === 'delete') return `Moved ${subject} to the trash`
  return type === 'restore' ? `Restored ${subject}` : `Changed the ${nounFor(type)} of ${subject}`
}

/** Saves a change to any number of issues as one step to undo, and tells how far a long one has come. */
export function useBulkSave() {
  const { tracker, replica } = useTracker()
  const undoable = useUndoable()
  const [progress, setProgress] = useState<Progress>()

  /** An issue that was moved lives on in another tracker, so restoring it would make a second copy. */
  async function withoutMoved(issues: Summary[]) {
    const ids = issues.map(({ id }) => id)
    const moved = (await readIssues(replica, tracker.id, ids)).filter(({ movedTo }) => movedTo)
    if (moved.length > 0)
      showError(`Left in the trash: ${formatCount(moved.length, 'issue')} that moved to another tracker.`)
    const movedIds = new Set(moved.map(({ id }) => id))
    return issues.filter(({ id }) => !movedIds.has(id))
  }

  async function commit(change: BulkChange, chosen: Summary[], quietly: boolean) {
    if (progress) throw new Error('The last change is still being saved. Try again when it is done.')
    const altered = chosen.filter(alteredBy(change, tracker))
    const issues = change.type === 'restore' ? await withoutMoved(altered) : altered
    if (issues.length === 0) return
    const intents = issues.map((issue) => intentOf(change, issue, tracker.id))
    if (quietly) return replica.commit(...intents)
    const message = describe(change, issues)
    if (issues.length <= LONG) return undoable(message, { replica, intents })
    const onSaved = (done: number) => setProgress({ done, total: intents.length })
    onSaved(0)
    await undoable(message, { replica, intents, onSaved }).finally(() => setProgress(undefined))
  }

  return {
    progress,
    save: (change: BulkChange, issues: Summary[], { quietly }: { quietly: boolean }) =>
      commit(change, issues, quietly).catch(showError),
  }
}
