import { possibleIdsOf } from '#shared/recovery/upload-ids.ts'
import { carryFiles } from './files/carry-files.ts'
import { joinCopy } from './join-copy.ts'
import { readLostTrackers } from './lost-trackers.ts'
import type { Replica } from './replica.ts'

/**
 * Joins each lost tracker in `from` to the tracker that carries it on in `to`, if `to` has one. The two are the same
 * database, or that of a lost account and its successor's. Call it after each sync.
 */
export async function joinLostTrackers(from: Replica, to: Replica) {
  for (const { id } of await readLostTrackers(from, to)) {
    // In its own database, the id leads to the lost copy itself, which has lapsed.
    const successor = (await to.db.streams.bulkGet(possibleIdsOf(id))).find(
      (stream) => stream?.cursor && stream.cursor.below === undefined && !stream.lapse && !stream.healing,
    )
    if (successor) await joinCopy({ replica: from, trackerId: id }, { replica: to, trackerId: successor.id })
  }
}

/**
 * Once a lost account has no tracker left on this device, moves the rest of its unsent work to its successor and
 * deletes its database. Returns whether it did.
 */
export async function takeOver(lost: Replica, successor: Replica): Promise<boolean> {
  if ((await readLostTrackers(lost, successor)).length > 0) return false
  // These are the unsent files of trackers that the account had been removed from.
  for (const id of await lost.db.streams.toCollection().primaryKeys())
    await carryFiles(lost, id, successor, id)
  const [attention, notices] = await Promise.all([lost.db.attention.toArray(), lost.db.notices.toArray()])
  await successor.write(async () => {
    await successor.db.attention.bulkPut(attention)
    await successor.db.notices.bulkPut(notices.filter(({ texts }) => texts?.length))
  })
  await lost.destroy()
  return true
}
