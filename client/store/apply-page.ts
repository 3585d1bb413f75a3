import type { Doc } from '#shared/model/doc.ts'
import { erasuresBetween } from '#shared/operations/erasure.ts'
import type { Page } from '#shared/protocol/wire.ts'
import { type Database, type OutboxEntry, serverCopy } from './database.ts'
import { eraseFromLog } from './erase.ts'
import { finishHealing, reviewLostCopies } from './heal.ts'
import { updateNotices } from './notices.ts'
import { dequeue, isOutboxEmpty } from './outbox.ts'
import type { Replica } from './replica.ts'
import { StreamWriter } from './stream-writer.ts'

/** Writes a pulled page, the replay over it and the new cursor, inside the caller's transaction (sync rule 9). */
export async function applyPage(replica: Replica, page: Page) {
  const { db } = replica
  const records = [...(page.root ? [page.root] : []), ...page.issues]
  const ids = records.map(({ doc }) => doc.id)
  const writer = await StreamWriter.open(replica, page.streamId, (await isAllNew(db, page)) ? [] : ids)
  const { stream } = writer
  const arrivals = records
    .map(({ version, doc }) => ({ version, doc: doc as Doc, before: writer.row(doc.id) }))
    .filter(({ version, before }) => !before || before.epoch < stream.epoch || before.version <= version)

  for (const { version, doc, before } of arrivals) {
    writer.set(doc.id, {
      streamId: stream.id,
      id: doc.id,
      doc,
      version,
      epoch: stream.epoch,
      syncedAt: null,
      editedAt: before?.editedAt,
    })
  }
  const stillPending = await confirm(db, page, await writer.entriesOn(ids))
  await writer.rebase(
    arrivals.map(({ doc }) => doc.id),
    stillPending,
  )

  const erasures = arrivals.flatMap(({ doc, before }) => {
    const previous = serverCopy(before)
    return doc.kind === 'issue' && previous?.kind === 'issue' ? erasuresBetween(previous, doc) : []
  })
  await eraseFromLog(db, stream.id, erasures, 'confirmed')
  await updateNotices(
    replica,
    arrivals.map(({ before, doc }) => ({ before, after: writer.row(doc.id) })),
  )
  await db.lost.bulkAdd(
    arrivals.flatMap(({ before }) => {
      const doc = before && before.epoch < stream.epoch ? serverCopy(before) : null
      return doc ? { streamId: stream.id, doc } : []
    }),
  )

  stream.cursor = page.cursor
  stream.lapse = undefined
  await writer.save()
  await reviewLostCopies(replica, stream.id, ids)
  const isWhole = page.cursor.below === undefined && page.cursor.version === page.cursor.head.version
  if (stream.healing && isWhole) await finishHealing(replica, stream.id)
}

/** A first copy goes down by number, so the device has none of a page's issues unless it has changed some itself. */
async function isAllNew(db: Database, { streamId }: Page) {
  const stream = await db.streams.get(streamId)
  return stream?.epoch === 0 && stream.cursor?.below !== undefined && (await isOutboxEmpty(db))
}

/**
 * Operations that the page includes stop being pending. They stay in the log, in case the server forgets them.
 * Returns the records' other entries.
 */
async function confirm(db: Database, page: Page, entries: OutboxEntry[]) {
  const included = new Set(page.included)
  await dequeue(
    db,
    entries.filter(({ id }) => included.has(id)),
  )
  // One tab can give up on an operation at the moment that another tab's copy of it lands.
  const landed = await db.attention.filter(({ id }) => included.has(id)).toArray()
  await db.attention.bulkDelete(landed.map(({ id }) => id))
  await db.log.bulkPut(landed.map(({ seq, operation }) => ({ seq, operation })))
  return entries.filter(({ id }) => !included.has(id))
}
