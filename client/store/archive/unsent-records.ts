import type { DraftLine, FileName, RefusedLine } from '#shared/archive/archive-lines.ts'
import { UUID_PATTERN } from '#shared/model/fields.ts'
import { typedText } from '#shared/operations/describe-operation.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { recoveryIntents } from '#shared/recovery/recovery-intents.ts'
import { formOf, readDrafts } from '../drafts.ts'
import { entriesOn, withOperations } from '../outbox.ts'
import type { Replica } from '../replica.ts'
import { StreamWriter } from '../stream-writer.ts'
import { subjectOf } from '../subject-of.ts'

type Change = Pick<RefusedLine, 'reason' | 'subject' | 'operation'>

const EVERY_ID = new RegExp(UUID_PATTERN, 'g')
const RECORDS_PER_REPLAY = 500

/** The work on a tracker that is in none of its rows, with the files that it names. */
export async function* unsentRecords(
  replica: Replica,
  trackerId: string,
): AsyncGenerator<RefusedLine | DraftLine> {
  const { db } = replica
  async function filesIn(value: unknown): Promise<FileName[]> {
    const ids = [...new Set(JSON.stringify(value).match(EVERY_ID))]
    const files = await db.files.bulkGet(ids.map((id) => [trackerId, id]))
    return files.flatMap((file) => (file ? { id: file.id, name: file.name, mediaType: file.type } : []))
  }

  const refused = await db.attention.filter(({ operation }) => operation.streamId === trackerId).sortBy('seq')
  const changes: Change[] = [
    ...refused.map(({ message, subject, operation }) => ({ reason: message, subject, operation })),
    ...(await waitingChanges(replica, trackerId)),
    ...(await lostChanges(replica, trackerId)),
  ]
  for (const change of changes) {
    const { operation } = change
    yield { type: 'refused', ...change, text: typedText(operation), files: await filesIn(operation.args) }
  }
  for (const draft of await readDrafts(replica, `${trackerId}/`)) {
    const { value } = draft
    yield {
      type: 'draft',
      name: formOf(draft),
      value: value as DraftLine['value'],
      files: await filesIn(value),
    }
  }
}

/** Pending operations that do not apply to the device's copy, as when their issue has not come back (sync rule 11). */
async function waitingChanges(replica: Replica, trackerId: string): Promise<Change[]> {
  if (!replica.syncs) return []
  const { db } = replica
  const pending = await db.outbox.filter(({ streamId }) => streamId === trackerId).toArray()
  const targetIds = [...new Set(pending.map(({ targetId }) => targetId))]
  const operations: Operation[] = []
  while (targetIds.length > 0) {
    const some = targetIds.splice(0, RECORDS_PER_REPLAY)
    await replica.read(async () => {
      const writer = await StreamWriter.open(replica, trackerId, some)
      await writer.rebase(some)
      if (writer.unapplied.size === 0) return
      const entries = (await entriesOn(db, trackerId, some)).filter(({ id }) => writer.unapplied.has(id))
      operations.push(...(await withOperations(db, entries)).map(({ operation }) => operation))
    })
  }
  const reason = 'It did not apply to the copy that was exported.'
  return operations.map((operation) => ({ reason, subject: '', operation }))
}

/** What would restore the work that a server lost. All of it is kept, whatever this account's role. */
async function lostChanges(replica: Replica, trackerId: string): Promise<Change[]> {
  const { db, actor } = replica
  const tracker = (await db.trackers.get(trackerId))?.doc
  if (!tracker) return []
  const others = tracker.members.filter(({ id }) => id !== actor.id)
  const asOwner = { ...tracker, members: [...others, { ...actor, role: 'owner' as const }] }
  const reason = 'The server lost it when it went back to a backup.'
  const changes: Change[] = []
  for (const { doc } of await db.lost.filter(({ streamId }) => streamId === trackerId).toArray()) {
    const current = doc.kind === 'issue' ? (await db.issues.get([trackerId, doc.id]))?.doc : tracker
    for (const intent of recoveryIntents(doc, current ?? null, asOwner, actor.id))
      changes.push({ reason, subject: subjectOf(doc), operation: replica.stamp(intent) })
  }
  return changes
}
