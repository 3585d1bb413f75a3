import { DAY_MS } from '#shared/model/day.ts'
import type { Replica } from '../replica.ts'
import { draftFileKeys } from './unsent-files.ts'

/** Long enough for an undo to bring back the text that linked to it. */
const KEEP_MS = 7 * DAY_MS

/** Deletes the files that were added to a text which was never saved, and that no draft links to any more. */
export async function sweepFiles(replica: Replica) {
  const { db } = replica
  if ((await db.files.count()) === 0) return
  await replica.write(async () => {
    const attached = (await db.uploads.toCollection().primaryKeys()).map(
      ([trackerId, , id]) => `${trackerId}/${id}`,
    )
    const used = new Set([...attached, ...(await draftFileKeys(replica))])
    const unused = (await db.files.toCollection().primaryKeys()).filter((key) => !used.has(key.join('/')))
    const files = await db.files.bulkGet(unused)
    await db.files.bulkDelete(unused.filter((_, at) => replica.now() - (files[at]?.savedAt ?? 0) > KEEP_MS))
  })
}
