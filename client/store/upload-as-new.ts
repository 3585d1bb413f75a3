import { copyIssue, copySettings } from '#shared/recovery/copy-tracker.ts'
import { dropStream } from './erase.ts'
import { carryFiles } from './files/carry-files.ts'
import { loggedIn } from './outbox.ts'
import { allIssues } from './read-issues.ts'
import type { Replica } from './replica.ts'
import { StreamWriter } from './stream-writer.ts'

/**
 * Makes a new tracker from the copy of one that the server does not know (sync rule 11), unsynced changes
 * included. The old copy goes only once the new one is whole. Returns the new tracker's id.
 */
export async function uploadAsNew(from: Replica, to: Replica, oldId: string): Promise<string> {
  const leftovers = await from.write(() => readLeftovers(from, oldId))
  const { tracker, lastNumber, drafts, lost, unapplied } = leftovers
  if (!tracker) throw new Error('This tracker is no longer on this device.')

  const trackerId = to.newId()
  const copy = { tracker, trackerId, selfId: from.actor.id, actorId: to.actor.id }
  await to.commit(...copySettings(copy, lastNumber))
  for await (const issues of allIssues(from, oldId)) {
    await to.commit(...issues.filter(({ purged }) => !purged).map((issue) => copyIssue(copy, issue)))
  }

  const renamed = (id: string) => id.replace(oldId, trackerId)
  await to.write(async () => {
    await to.db.drafts.bulkPut(drafts.map((draft) => ({ ...draft, trackerId, key: renamed(draft.key) })))
    await to.db.lost.bulkAdd(
      lost.map(({ doc }) => ({ streamId: trackerId, doc: { ...doc, id: renamed(doc.id) } })),
    )
    await to.db.attention.bulkPut(
      unapplied.map(({ seq, operation }) => ({
        seq,
        id: operation.id,
        causeId: operation.id,
        operation: { ...operation, streamId: trackerId, targetId: renamed(operation.targetId) },
        code: 'missing',
        message: 'What this change was made to is not in the uploaded copy.',
        subject: '',
        answered: false,
      })),
    )
  })
  await carryFiles(from, oldId, to, trackerId)
  await from.write(() => dropStream(from.db, oldId, 'everything'))
  return trackerId
}

/** The tracker's settings, and the work on it that its issues do not hold. */
async function readLeftovers(replica: Replica, trackerId: string) {
  const { db } = replica
  const pending = (await loggedIn(db, trackerId)).filter(({ isPending }) => isPending)
  const targetIds = pending.map(({ operation }) => operation.targetId)
  const writer = await StreamWriter.open(replica, trackerId, targetIds)
  await writer.rebase(targetIds)
  await writer.save()
  return {
    tracker: (await db.trackers.get(trackerId))?.doc,
    lastNumber: writer.stream.lastNumber,
    unapplied: pending.filter(({ operation }) => writer.unapplied.has(operation.id)),
    drafts: await db.drafts.filter((draft) => draft.trackerId === trackerId).toArray(),
    lost: await db.lost.filter(({ streamId }) => streamId === trackerId).toArray(),
  }
}
