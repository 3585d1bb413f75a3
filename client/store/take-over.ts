import { carryFiles } from './files/carry-files.ts'
import type { Replica } from './replica.ts'

const trackersOf = async ({ db }: Replica) =>
  (await db.trackers.toArray()).map(({ doc }) => doc).filter(({ purged }) => !purged)

export const trackerNames = async (replica: Replica) => (await trackersOf(replica)).map(({ name }) => name)

/** Brings all that a lost account had on this device into its successor, then deletes its database. */
export async function takeOver(lost: Replica, successor: Replica) {
  // It is seldom needed, so the first screen does without it.
  const { uploadAsNew } = await import('./upload-as-new.ts')
  for (const { id } of await trackersOf(lost)) await uploadAsNew(lost, successor, id)
  // What is left is the unsent files of trackers that the account had lost.
  for (const id of await lost.db.streams.toCollection().primaryKeys())
    await carryFiles(lost, id, successor, id)
  const [attention, notices] = await Promise.all([lost.db.attention.toArray(), lost.db.notices.toArray()])
  await successor.write(async () => {
    await successor.db.attention.bulkPut(attention)
    await successor.db.notices.bulkPut(notices.filter(({ texts }) => texts?.length))
  })
  await lost.destroy()
}
