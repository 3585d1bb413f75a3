import type { Doc } from '#shared/model/doc.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { erasuresBetween } from '#shared/operations/erasure.ts'
import { eraseFromChanges, replaceActorName } from '../store/change-log.ts'
import type { Queryable } from '../store/database.ts'
import { eraseAroundIssues, eraseTracker, eraseUnlistedFiles } from '../store/erase.ts'

type RecordChange = { before: Doc | undefined; after: Doc }

/** Erases from the other tables whatever these changes have purged from their records (sync rule 10). */
export async function erasePurged(transaction: Queryable, streamId: string, changes: RecordChange[]) {
  for (const { before, after } of changes) {
    if (after.kind !== 'tracker') continue
    if (after.purged) return eraseTracker(transaction, streamId)
    for (const { id, name } of before?.kind === 'tracker' ? renamedFormerMembers(before, after) : [])
      await replaceActorName(transaction, streamId, id, name)
  }

  const erasures = changes.flatMap(({ before, after }) =>
    after.kind === 'issue' ? erasuresBetween(before?.kind === 'issue' ? before : undefined, after) : [],
  )
  const issueIds = (areWhole: boolean) =>
    erasures.flatMap(({ issueId, commentId }) => (!commentId === areWhole ? issueId : []))
  await eraseAroundIssues(transaction, streamId, issueIds(true))
  await eraseUnlistedFiles(transaction, streamId, issueIds(false))
  await eraseFromChanges(transaction, streamId, erasures)
}

/** That is how a deleted account's name is taken off its work. */
function renamedFormerMembers(before: Tracker, after: Tracker) {
  if (before.members === after.members) return []
  const names = new Map(before.members.map(({ id, name }) => [id, name]))
  return after.members.filter(
    ({ id, name, role }) => role === null && names.has(id) && names.get(id) !== name,
  )
}
