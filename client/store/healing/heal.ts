import type { Doc } from '#shared/model/doc.ts'
import { withoutComment } from '#shared/operations/erasure.ts'
import { ABOVE_ALL_NUMBERS, type Head } from '#shared/protocol/wire.ts'
import { lacksAnything } from '#shared/recovery/recovery-intents.ts'
import { serverCopy } from '../database.ts'
import { recheckUploads } from '../files/uploads.ts'
import { loggedIn, outboxEntry } from '../outbox.ts'
import type { Replica } from '../replica.ts'
import { StreamWriter } from '../stream-writer.ts'

/**
 * The server's history is not the one that this device saw (sync rule 11). Its confirmed operations become
 * pending again, and a new copy starts. The old rows stay until each is replaced. With a `head`, the server says if it is
 * restored to before that point while the copy is on its way.
 */
export async function startHealing({ db }: Replica, streamId: string, head?: Head) {
  const stream = await db.streams.get(streamId)
  if (!stream) return
  const confirmed = (await loggedIn(db, streamId)).filter(({ isPending }) => !isPending)
  await db.outbox.bulkAdd(
    confirmed.map(({ seq, operation }) => ({ ...outboxEntry(seq, operation), includedIn: stream.epoch })),
  )
  await recheckUploads(db, streamId)
  const cursor = head ? { version: head.version, head, below: ABOVE_ALL_NUMBERS } : null
  await db.streams.put({ ...stream, cursor, epoch: stream.epoch + 1, healing: true, lapse: undefined })
}

/** The new copy is whole, so the rows that it has not replaced are ones that the server lacks. */
export async function finishHealing(replica: Replica, streamId: string) {
  const { db } = replica
  const epoch = (await db.streams.get(streamId))?.epoch ?? 0
  const rows = await db
    .issuesOf(streamId)
    .filter((row) => row.epoch < epoch)
    .toArray()
  const ids = rows.map(({ id }) => id)

  await db.lost.bulkAdd(rows.flatMap((row) => serverCopy(row) ?? []).map((doc) => ({ streamId, doc })))
  const writer = await StreamWriter.open(replica, streamId, ids)
  for (const { sealed: _, ...row } of rows) writer.set(row.id, { ...row, base: null, version: 0, epoch })
  await writer.rebase(ids)
  writer.stream.healing = undefined
  await writer.save()
  await reviewLostCopies(replica, streamId, ids)
}

/** Forgets the old copies of these records that hold nothing more than the records now do, and any purged text. */
export async function reviewLostCopies(replica: Replica, streamId: string, ids: string[]) {
  const { db } = replica
  if (!(await db.lost.limit(1).first())) return
  const copies = await db.lost
    .where('doc.id')
    .anyOf(ids)
    .filter((copy) => copy.streamId === streamId)
    .toArray()
  const current = await StreamWriter.open(
    replica,
    streamId,
    copies.map(({ doc }) => doc.id),
  )
  const root = current.row(streamId)?.doc

  const spent: number[] = []
  for (const copy of copies) {
    const now = current.row(copy.doc.id)?.doc ?? null
    const doc = withoutPurged(copy.doc, now)
    if (root?.kind !== 'tracker' || !lacksAnything(doc, now, root)) spent.push(copy.key)
    else if (doc !== copy.doc) await db.lost.put({ ...copy, doc })
  }
  await db.lost.bulkDelete(spent)
}

const withoutPurged = (old: Doc, now: Doc | null) =>
  now?.kind === 'issue'
    ? now.comments.filter(({ purged }) => purged).reduce((doc, { id }) => withoutComment(doc, id), old)
    : old
