import type { FileRow, StoredFile } from '../database.ts'
import type { Replica } from '../replica.ts'

/** A file as it is read from the `files` table, whichever way its content was stored. */
export const fromRow = ({ content, ...file }: FileRow): StoredFile => ({
  ...file,
  content: content instanceof Blob ? content : new Blob([content.bytes], { type: content.type }),
})

export async function readFile({ db }: Replica, trackerId: string, id: string) {
  const row = await db.files.get([trackerId, id])
  return row && fromRow(row)
}

/**
 * Runs a transaction that stores a file's row. A Blob is tried first, since the browser can then read the row without
 * loading the content. WebKit's private browsing refuses Blobs, so the second try stores the bytes.
 */
export async function writeFile(
  replica: Replica,
  file: StoredFile,
  store: (row: FileRow) => Promise<unknown>,
) {
  try {
    await replica.write(() => store(file))
  } catch {
    const content = { type: file.content.type, bytes: await file.content.arrayBuffer() }
    await replica.write(() => store({ ...file, content }))
  }
}
