import { fileIdsIn } from '#shared/files/file-links.ts'
import { Problem } from '#shared/operations/problem.ts'
import { appendOperations } from '../append-operations.ts'
import type { Upload } from '../database.ts'
import { readDrafts } from '../drafts.ts'
import type { Replica } from '../replica.ts'
import { fromRow } from './file-rows.ts'
import { attachmentOf } from './stored-files.ts'
import { eraseFile, keyOf, liveFiles } from './uploads.ts'

export const readUploads = ({ db }: Replica, state: Upload['state'], limit: number) =>
  db.uploads.where('state').equals(state).limit(limit).toArray()

export const countUploads = ({ db }: Replica, state: Upload['state']) =>
  db.uploads.where('state').equals(state).count()

export const readUploadState = async ({ db }: Replica, trackerId: string, issueId: string, id: string) =>
  (await db.uploads.get([trackerId, issueId, id]))?.state

export async function retryUpload(replica: Replica, upload: Upload) {
  await replica.write(() => replica.db.uploads.update(keyOf(upload), { state: 'pending', reason: undefined }))
  replica.onCommit()
}

/** Erases it from the device, and takes it off its issue if the reader may. Returns its undoing. */
export async function discardUpload(replica: Replica, upload: Upload) {
  const { db } = replica
  const { trackerId, issueId, id } = upload
  const file = await db.files.get([trackerId, id])
  const undo = await replica.write(async () => {
    await eraseFile(db, trackerId, issueId, id)
    const issue = (await db.issues.get([trackerId, issueId]))?.doc
    if (!liveFiles(issue).some((each) => each.id === id)) return []
    const detach = replica.stamp({ name: 'issue.detach', trackerId, issueId, args: { id } })
    return appendOperations(replica, [detach]).catch((error: unknown) => {
      if (error instanceof Problem) return []
      throw error
    })
  })
  replica.onCommit()

  return async () => {
    await replica.write(() => Promise.all([file && db.files.put(file), db.uploads.put(upload)]))
    await replica.save(undo)
  }
}

/** The files that drafts link to, each as its tracker's id and its own. */
export async function draftFileKeys(replica: Replica) {
  const notices = await replica.db.notices.toArray()
  const kept = notices.map(({ trackerId, texts = [] }) => ({ trackerId, value: texts }))
  return [...(await readDrafts(replica)), ...kept].flatMap(({ trackerId, value }) =>
    fileIdsIn(JSON.stringify(value)).map((id) => `${trackerId}/${id}`),
  )
}

/** The files that the server may not have: those not uploaded, those of drafts, and those of what it has lost. */
export async function readUnsentFiles(replica: Replica) {
  const { db } = replica
  const drafted = new Set(await draftFileKeys(replica))
  const lostIssues = new Set((await db.lost.toArray()).map(({ doc }) => doc.id))
  const orphans = new Set(await db.streams.filter(({ lapse }) => lapse === 'unknown').primaryKeys())
  const unsent = []
  for (const file of (await db.files.toArray()).map(fromRow)) {
    const { trackerId, id, content } = file
    const uploads = await db.uploadsOfFile(trackerId, id).toArray()
    const isWanted =
      uploads.length === 0
        ? drafted.has(`${trackerId}/${id}`)
        : orphans.has(trackerId) ||
          uploads.some(({ state, issueId }) => state !== 'settled' || lostIssues.has(issueId))
    if (isWanted) unsent.push({ trackerId, issueId: uploads[0]?.issueId, ...attachmentOf(file), content })
  }
  return unsent
}
