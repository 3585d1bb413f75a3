import { type Erasure, redact } from '#shared/operations/erasure.ts'
import type { Operation } from '#shared/operations/operation.ts'
import type { Database, Draft } from './database.ts'
import { splitDraftKey } from './draft-key.ts'
import { eraseTrackerFiles } from './files/uploads.ts'
import { loggedIn, withdraw } from './outbox.ts'

/** What the server orders erased spares unsent work, which goes to "Needs attention" when it is refused. */
type Reach = 'everything' | 'confirmed'

/** Takes purged text out of the log and drafts, so that it is neither kept nor sent again (sync rule 10). */
export async function eraseFromLog(db: Database, streamId: string, erasures: Erasure[], reach: Reach) {
  if (erasures.length === 0) return
  await db.drafts.filter((draft) => erasures.some((erasure) => quotes(draft, streamId, erasure))).delete()
  for (const { seq, operation, isPending } of await loggedIn(db, streamId)) {
    if (isPending && reach === 'confirmed') continue
    const left = erasures.reduce<Operation | null>(
      (rest, erasure) => rest && redact(rest, erasure),
      operation,
    )
    if (!left) await withdraw(db, [{ seq }])
    else if (left !== operation) await db.log.update(seq, { operation: left })
  }
}

/** The draft of an edit holds the text that it started from. That of a new comment holds only its author's words. */
function quotes({ key, value }: Draft, trackerId: string, { issueId, commentId }: Erasure) {
  const onIssue = `${trackerId}/issue/${issueId}/`
  if (!key.startsWith(onIssue) || splitDraftKey(key).place === `${onIssue}comment`) return false
  return !commentId || (key + JSON.stringify(value)).includes(commentId)
}

/** Removes this device's copy of a tracker. Returns the drafts that were in it. */
export async function dropStream(db: Database, streamId: string, reach: Reach) {
  const logged = await loggedIn(db, streamId)
  const drafts = db.drafts.filter(({ trackerId }) => trackerId === streamId)
  const dropped = await drafts.toArray()
  await Promise.all([
    withdraw(db, reach === 'everything' ? logged : logged.filter(({ isPending }) => !isPending)),
    drafts.delete(),
    db.trackers.delete(streamId),
    db.streams.delete(streamId),
    db.issuesOf(streamId).delete(),
    db.packsOf(streamId).delete(),
    db.lost.filter((copy) => copy.streamId === streamId).delete(),
  ])
  await eraseTrackerFiles(db, streamId, { sparesUnsent: reach === 'confirmed' })
  return dropped
}
