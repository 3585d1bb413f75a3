import { use, useEffect, useState } from 'react'
import { readIssue } from '#client/store/read-issues.ts'
import { type Original, readOriginals } from '#client/store/read-originals.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useTracker, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { purgeOfOriginal } from '#shared/move/purge-of-original.ts'
import { IssueIdContext } from '../issue-context.ts'

type Place = { trackers: TrackerHandle[]; here: TrackerHandle; issueId: string; commentId?: string }

/**
 * For erasing the open issue, or one of its comments, from the originals that moves have left behind. The server does
 * the same, but this also works offline and in trackers that are only on this device.
 */
export function useOriginals(commentId: string | undefined) {
  const { trackers } = useWorkspaceState()
  const here = useTracker()
  const issueId = use(IssueIdContext)
  const [note, setNote] = useState('')
  useEffect(() => {
    // A failure shows when the erasing reads the same rows.
    plan({ trackers, here, issueId, commentId }).then(
      (planned) => setNote(planned.note),
      () => {},
    )
  }, [trackers, here, issueId, commentId])

  async function eraseOriginals() {
    const { purges } = await plan({ trackers, here, issueId, commentId })
    // The oldest goes first, since each original holds the way to the one before it.
    for (const { handle, intent } of purges.toReversed()) await handle.replica.save([intent])
  }
  return { note, eraseOriginals }
}

async function plan({ trackers, here, issueId, commentId }: Place) {
  const copy = (await readIssue(here.replica, here.tracker.id, issueId))?.issue
  if (!copy) return { purges: [], note: '' }
  const { originals, leadsFurther } = await readOriginals(trackers, copy)
  const holders = originals.flatMap((original) => {
    const intent = purgeOfOriginal(original.handle.tracker.id, original.issue, commentId)
    return intent ? { ...original, intent } : []
  })
  const purges = holders.filter(({ handle }) => handle.role === 'owner')
  const spared = holders.filter(({ handle }) => handle.role !== 'owner')
  const sentences = [
    purges.length > 0 && `It is also erased from ${namesOf(purges)}, where a move left the original.`,
    spared.length > 0 && `The original in ${namesOf(spared)} stays, since only an owner there can erase it.`,
    leadsFurther &&
      'It was moved from a tracker that you are not in. Only an owner there can erase the original.',
    copy.movedTo && 'The copy that this issue was moved to stays. Erase that one to erase both.',
  ]
  return { purges, note: sentences.filter(Boolean).join(' ') }
}

const namesOf = (originals: Original[]) =>
  new Intl.ListFormat('en').format(new Set(originals.map(({ handle }) => `“${handle.tracker.name}”`)))
