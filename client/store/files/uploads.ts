import type { Attachment, Issue } from '#shared/model/issue.ts'
import { erasuresBetween } from '#shared/operations/erasure.ts'
import { type Database, type Row, serverCopy, type Upload } from '../database.ts'
import type { Replica } from '../replica.ts'

type Change = { before?: Row<Issue>; after?: Row<Issue> }

export const liveFiles = (issue: Issue | null | undefined) =>
  issue?.attachments?.filter(({ removed }) => !removed) ?? []

export const keyOf = ({ trackerId, issueId, id }: Upload): [string, string, string] => [
  trackerId,
  issueId,
  id,
]

/** The server has never had it, so this may be the only copy. */
export const isUnsent = ({ state, landed }: Upload) => state !== 'settled' && !landed

/** Queues those of an issue's files whose content is on this device. Runs inside the caller's transaction. */
export async function queueUploads(
  replica: Replica,
  trackerId: string,
  issueId: string,
  files: Attachment[],
  standing: Pick<Upload, 'state' | 'landed'> = { state: 'pending' },
) {
  const { db } = replica
  for (const { id, name, bytes } of files) {
    if (!(await db.files.get([trackerId, id]))) continue
    const { landed } = (await db.uploads.get([trackerId, issueId, id])) ?? {}
    await db.uploads.put({ trackerId, issueId, id, name, bytes, at: replica.now(), landed, ...standing })
  }
}

/** Keeps the uploads in step with the files that issues list, whether an edit, an undo or a pull changed them. */
export async function followAttachments(replica: Replica, trackerId: string, changes: Change[]) {
  const { db } = replica
  for (const { before, after } of changes) {
    if (!after || !(before?.doc.attachments || after.doc.attachments)) continue
    const lacks = (files: Attachment[]) => (file: Attachment) => !files.some(({ id }) => id === file.id)
    const { id: issueId, attachments: listed = [] } = after.doc
    const wasLive = liveFiles(before?.doc)
    await queueUploads(replica, trackerId, issueId, liveFiles(after.doc).filter(lacks(wasLive)))

    for (const { id } of listed.filter((file) => file.removed && !lacks(wasLive)(file)))
      await db.uploads.update([trackerId, issueId, id], { state: 'settled' })

    if (!before || erasuresBetween(before.doc, after.doc).length === 0) continue
    // What the server orders erased spares unsent work, which then needs attention (sync rule 10).
    const onServer = serverCopy(after)
    const isOwnPurge = !onServer || erasuresBetween(onServer, after.doc).length > 0
    for (const { id } of (before.doc.attachments ?? []).filter(lacks(listed))) {
      const upload = await db.uploads.get([trackerId, issueId, id])
      if (isOwnPurge || !upload || !isUnsent(upload)) await eraseFile(db, trackerId, issueId, id)
    }
  }
}

/** The content goes too, unless another issue lists it. */
export async function eraseFile(db: Database, trackerId: string, issueId: string, id: string) {
  await db.uploads.delete([trackerId, issueId, id])
  if ((await db.uploadsOfFile(trackerId, id).count()) === 0) await db.files.delete([trackerId, id])
}

export async function eraseTrackerFiles(db: Database, trackerId: string, { sparesUnsent = false }) {
  const uploads = await db.uploadsOf(trackerId).toArray()
  const spared = sparesUnsent ? uploads.filter(isUnsent) : []
  await db.uploads.bulkDelete(uploads.filter((upload) => !spared.includes(upload)).map(keyOf))
  const keys = await db.filesOf(trackerId).primaryKeys()
  await db.files.bulkDelete(keys.filter(([, id]) => !spared.some((upload) => upload.id === id)))
}

/** A restored server may lack any file that it once had (sync rule 11). */
export const recheckUploads = (db: Database, trackerId: string) =>
  db
    .uploadsOf(trackerId)
    .filter(({ state, landed }) => state === 'settled' && landed === true)
    .modify({ state: 'pending' })
