import type { Replica } from '../replica.ts'
import { readFile, writeFile } from './file-rows.ts'
import { isUnsent, keyOf } from './uploads.ts'

/** Copies a tracker's files to another database or tracker, to be uploaded there. It can be run again. Returns their ids. */
export async function carryFiles(from: Replica, fromId: string, to: Replica, trackerId: string) {
  const ids = (await from.db.filesOf(fromId).primaryKeys()).map(([, id]) => id)
  for (const id of ids) {
    const file = await readFile(from, fromId, id)
    if (!file || (await to.db.files.get([trackerId, id]))) continue
    // The bytes are read out, so that the copy does not lean on a database that is about to be deleted.
    const content = new Blob([await file.content.arrayBuffer()], { type: file.content.type })
    const uploads = await from.db.uploadsOfFile(fromId, id).toArray()
    await writeFile(to, { ...file, trackerId, content }, async (row) => {
      await to.db.files.put(row)
      for (const upload of uploads) {
        const state = isUnsent(upload) || upload.landed ? 'pending' : 'settled'
        const copy = { ...upload, trackerId, state, reason: undefined } as const
        if (!(await to.db.uploads.get(keyOf(copy)))) await to.db.uploads.put(copy)
      }
    })
  }
  to.onCommit()
  return new Set(ids)
}
