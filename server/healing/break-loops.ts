import type { Issue } from '#shared/model/issue.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { LockedStream } from '../sync/locked-stream.ts'
import { editAsCairn, writeHealed } from './write-healed.ts'

/**
 * A parent from before a restore and one from after it can make a loop together. The oldest link in it gives way. If a
 * copy that is still to come had removed that link anyway, the copy replaces this edit.
 */
export async function breakLoops(stream: LockedStream, healed: Issue[]) {
  for (const { id } of healed) {
    const [oldest] = (await loopThrough(stream, id)).toSorted((a, b) => gotParentAt(a) - gotParentAt(b))
    if (oldest) writeHealed(stream, editAsCairn(stream.root as Tracker, oldest, { field: 'parentId' }, null))
  }
}

/** The issue's ancestors, ending with the issue itself, or nothing if it is not among them. */
async function loopThrough(stream: LockedStream, issueId: string): Promise<Issue[]> {
  const ancestors = new Map<string, Issue>()
  for (let id = stream.issue(issueId)?.parentId; id && !ancestors.has(id); id = ancestors.get(id)?.parentId) {
    await stream.loadIssues([id])
    const ancestor = stream.issue(id)
    if (ancestor) ancestors.set(id, ancestor)
    if (id === issueId) return [...ancestors.values()]
  }
  return []
}

const gotParentAt = ({ history, createdAt }: Issue) =>
  history.findLast((entry) => entry.type === 'changed' && entry.field === 'parentId')?.at ?? createdAt
