import { erasuresBetween } from '#shared/operations/erasure.ts'
import type { Page } from '#shared/protocol/wire.ts'
import { type Database, type OutboxEntry, type Row, serverCopy } from './database.ts'
import { eraseFromLog } from './erase.ts'
import { followRenumbering } from './healing/follow-renumbering.ts'
import { finishHealing, reviewLostCopies } from './healing/heal.ts'
import { setAsideWithdrawn } from './healing/set-aside-withdrawn.ts'
import { updateNotices } from './notices.ts'
import { dequeue, isOutboxEmpty } from './outbox.ts'
import type { Replica } from './replica.ts'
import { StreamWriter } from './stream-writer.ts'
import { recordIdsIn, wholeRecords } from './whole-records.ts'

/**
 * Writes a pulled page, the replay over it and the new cursor, inside the caller's transaction (sync rule 9). Returns
 * false, having written nothing, if the page holds a delta from a copy that this device does not have.
 */
export async function applyPage(replica: Replica, page: Page): Promise<boolean> {
  const { db } = replica
  const ids = recordIdsIn(page)
  const writer = await StreamWriter.open(replica, page.streamId, (await isAllNew(db, page)) ? [] : ids)
  const { stream } = writer
  const records = wholeRecords(page, writer)
  if (!records) return false
  const arrivals = records
    .map((record) => ({ ...record, before: writer.row(record.doc.id) }))
    .filter(({ version, before }) => !before || before.epoch < stream.epoch || before.version <= version)

  for (const { version, doc, sealed, before } of arrivals) {
    writer.set(doc.id, {
      streamId: stream.id,
      id: doc.id,
      doc,
      version,
      epoch: stream.epoch,
      ...(sealed && { sealed }),
      syncedAt: null,
      editedAt: before?.editedAt,
    })
  }
  const entries = await writer.entriesOn(ids)
  const stillPending = await confirm(db, page, entries)
  await writer.rebase(
    arrivals.map(({ doc }) => doc.id),
    stillPending,
  )

  const erasures = arrivals.flatMap(({ doc, before }) => {
    const previous = serverCopy(before)
    return doc.kind === 'issue' && previous?.kind === 'issue' ? erasuresBetween(previous, doc) : []
  })
  await updateNotices(
    replica,
    arrivals.map(({ before, doc }) => ({ before, after: writer.row(doc.id) })),
  )
  await db.lost.bulkAdd(
    arrivals.flatMap(({ before, sealed }) => {
      const doc = before && before.epoch < stream.epoch ? serverCopy(before) : null
      return doc && !includesAll(sealed, before?.sealed) ? { streamId: stream.id, doc } : []
    }),
  )

  stream.cursor = page.cursor
  stream.lapse = undefined
  await writer.save()
  // First, as a change that a returning purge has withdrawn is its author's to keep.
  await setAsideWithdrawn(replica, page)
  await eraseFromLog(db, stream.id, erasures, 'confirmed')
  await followRenumbering(replica, stream.id, arrivals, entries)
  await reviewLostCopies(replica, stream.id, ids)
  const isWhole = page.cursor.below === undefined && page.cursor.version === page.cursor.head.version
  if (stream.healing && isWhole) await finishHealing(replica, stream.id)
  return true
}

/** Whether the newer copy is known to hold every operation of the older. */
function includesAll(newer: Row['sealed'], older: Row['sealed']) {
  const held = new Set(newer?.operationIds)
  return older?.operationIds.every((id) => held.has(id)) === true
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
