import { imageTypeOf, isImageType, OPAQUE_TYPE, SIGNATURE_BYTES } from '#shared/files/image-type.ts'
import type { Attachment } from '#shared/model/issue.ts'
import type { FileRow, StoredFile } from '../database.ts'
import type { Replica } from '../replica.ts'
import { fromRow, readFile, writeFile } from './file-rows.ts'
import { queueUploads } from './uploads.ts'

/**
 * A blob: address has the app's origin, and opens as its blob's type says. So whatever a file claims to be, its
 * content is typed as one of the harmless images or as nothing that a browser would show.
 */
export async function harmless(content: Blob): Promise<Blob> {
  const start = new Uint8Array(await content.slice(0, SIGNATURE_BYTES).arrayBuffer())
  return new Blob([content], { type: imageTypeOf(start) ?? OPAQUE_TYPE })
}

/** Keeps a file on the device. It is queued for upload as soon as an issue of the tracker comes to list it. */
export async function saveContent(replica: Replica, trackerId: string, file: Attachment, content: Blob) {
  const { id, name, type } = file
  const stored = { trackerId, id, name, type, content: await harmless(content), savedAt: replica.now() }
  await writeFile(replica, stored, (row) => replica.db.files.put(row))
}

/** Undefined unless it is on this device. */
export const readContent = async (replica: Replica, trackerId: string, id: string) =>
  (await readFile(replica, trackerId, id))?.content

/** From the device, or else from the server. Undefined if neither has it. Throws if the server cannot be asked. */
export async function loadContent(replica: Replica, trackerId: string, file: Attachment) {
  const here = await readContent(replica, trackerId, file.id)
  const content = here ?? (await replica.fetchContent(trackerId, file))
  return content && harmless(content)
}

/** Like `loadContent`, but an image stays on the device, to be seen offline, for as long as its issue lists it. */
export async function viewContent(replica: Replica, trackerId: string, issueId: string, file: Attachment) {
  const { db } = replica
  const content = await loadContent(replica, trackerId, file)
  if (!content || !isImageType(content.type)) return content
  const { id, name, type } = file

  const keep = async (row: FileRow) => {
    const issue = (await db.issues.get([trackerId, issueId]))?.doc
    if (!issue?.attachments?.some((each) => each.id === id) || (await db.files.get([trackerId, id]))) return
    await db.files.put(row)
    await queueUploads(replica, trackerId, issueId, [file], { state: 'settled', landed: true })
  }
  // A device that is out of space can still show it.
  await writeFile(replica, { trackerId, id, name, type, content, savedAt: replica.now() }, keep).catch(
    () => {},
  )
  return content
}

export const attachmentOf = ({ id, name, type, content }: StoredFile): Attachment => ({
  id,
  name,
  type,
  bytes: content.size,
})

/** Those of the files that are on this device. */
export async function describeFiles({ db }: Replica, trackerId: string, ids: string[]) {
  const files = await db.files.bulkGet(ids.map((id) => [trackerId, id]))
  return files.flatMap((file) => (file ? attachmentOf(fromRow(file)) : []))
}

/** With those that were removed. */
export const readAttachments = async ({ db }: Replica, trackerId: string, issueId: string) =>
  (await db.issues.get([trackerId, issueId]))?.doc.attachments ?? []
