import { groupBy } from '#shared/group-by.ts'
import { recoveryIntents } from '#shared/recovery/recovery-intents.ts'
import { requeueOperations } from './append-operations.ts'
import { reviewLostCopies } from './healing/heal.ts'
import { entriesOn, withdraw, withOperations } from './outbox.ts'
import type { Replica } from './replica.ts'
import { StreamWriter } from './stream-writer.ts'

/** What the server lost and nobody has sent again, by tracker. Nothing is offered while a new copy is arriving. */
export async function readLostWork({ db }: Replica) {
  const copies = groupBy(await db.lost.toArray(), ({ streamId }) => streamId)
  const streams = await db.streams.bulkGet([...copies.keys()])
  return streams.flatMap((stream) =>
    stream && !stream.healing
      ? { trackerId: stream.id, docs: (copies.get(stream.id) ?? []).map(({ doc }) => doc) }
      : [],
  )
}

/** Puts it back through ordinary operations, settings first. What this account may not do stays on offer. */
export async function restoreLostWork(replica: Replica, trackerId: string) {
  const { db } = replica
  await replica.write(async () => {
    const copies = await db.lost.filter(({ streamId }) => streamId === trackerId).toArray()
    for (const { doc } of copies.toSorted(
      (a, b) => Number(b.doc.id === trackerId) - Number(a.doc.id === trackerId),
    )) {
      const current = await StreamWriter.open(replica, trackerId, [doc.id])
      const tracker = current.row(trackerId)?.doc
      if (tracker?.kind !== 'tracker') return
      const now = current.row(doc.id)?.doc ?? null
      const operations = recoveryIntents(doc, now, tracker, replica.actor.id).map((intent) =>
        replica.stamp(intent),
      )

      // Operations that have been waiting for this issue move behind the one that brings it back.
      const waiting = now ? [] : await withOperations(db, await entriesOn(db, trackerId, [doc.id]))
      await withdraw(db, waiting)
      await requeueOperations(replica, trackerId, [
        ...operations,
        ...waiting.map(({ operation }) => operation),
      ])
    }
    await reviewLostCopies(
      replica,
      trackerId,
      copies.map(({ doc }) => doc.id),
    )
  })
  replica.onCommit()
}

export async function discardLostWork(replica: Replica, trackerId: string) {
  await replica.write(() => replica.db.lost.filter(({ streamId }) => streamId === trackerId).delete())
}
