import { archivePeople } from '#shared/archive/archive-people.ts'
import { fileHolders } from '#shared/archive/file-holders.ts'
import { importPersonal } from '#shared/archive/import-personal.ts'
import { planArchiveSettings } from '#shared/archive/plan-archive-settings.ts'
import { archivedFiles, type MappedArchive } from '#shared/archive/read-archive.ts'
import { withIds } from '#shared/archive/with-ids.ts'
import { deriveId } from '#shared/import/derive-id.ts'
import type { Bytes } from '#shared/import/unpack-bytes.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { toOperation } from '#shared/operations/intent.ts'
import { recoveryIntents } from '#shared/recovery/recovery-intents.ts'
import { draftText } from '../drafts.ts'
import { readContent, saveContent } from '../files/stored-files.ts'
import { queueUploads } from '../files/uploads.ts'
import { addPersonal } from '../personal-data.ts'
import { readIssues } from '../read-issues.ts'
import type { Replica } from '../replica.ts'
import { missingDrafts, restoreDrafts } from '../rescue/restore-drafts.ts'
import { type Refused, restoreRefused } from '../rescue/restore-refused.ts'

/**
 * What is not part of the tracker itself: private data, drafts, refused changes and the content of files. Run it
 * once the archive's issues are in. It can be run again, and pauses after each file so that the caller can stop.
 * `home` is the account's database, if the tracker is only on the device and someone is signed in.
 */
export async function* restoreExtras(
  replica: Replica,
  trackerId: string,
  archive: MappedArchive,
  bytes: Bytes,
  home = replica,
) {
  const { db } = replica
  const tracker = (await db.trackers.get(trackerId))?.doc
  if (!tracker) return
  await addPersonal(replica, trackerId, importPersonal(archive, tracker, replica.actor.id), home)
  await restoreUnsent(replica, tracker, archive)
  if (archive.fileIds.size === 0) return

  const holders = fileHolders(archive)
  const unsent = [...archive.drafts, ...archive.refused].flatMap(({ files }) => files.map(({ id }) => id))
  for await (const { content, ...file } of archivedFiles(bytes)) {
    // The issues are asked as they are here, so that a file which was erased here stays erased (sync rule 10).
    const issues = await readIssues(replica, trackerId, holders.get(file.id) ?? [])
    const listings = issues.flatMap(({ id: issueId, attachments = [] }) =>
      attachments.filter(({ id }) => id === file.id).map(({ removed }) => ({ issueId, removed })),
    )
    if (listings.length === 0 && !unsent.includes(file.id)) continue
    if (!(await readContent(replica, trackerId, file.id)))
      await saveContent(replica, trackerId, file, new Blob([content]))
    await replica.write(async () => {
      for (const { issueId, removed } of listings) {
        if (await db.uploads.get([trackerId, issueId, file.id])) continue
        await queueUploads(replica, trackerId, issueId, [file], { state: removed ? 'settled' : 'pending' })
      }
    })
    yield
  }
}

/** Nothing here is applied or sent: it waits for its reader, as it did where it came from. */
async function restoreUnsent(replica: Replica, tracker: Tracker, archive: MappedArchive) {
  const { tracker: original, options } = archive
  const trackerId = tracker.id
  const { termId } = planArchiveSettings(original, tracker, options)
  const personId = archivePeople(original.members, tracker.members, options)
  function rename(id: string) {
    if (id === original.id) return trackerId
    return original.members.some((member) => member.id === id) ? personId(id) : termId(id)
  }

  const drafts = archive.drafts.map(({ name, value }) => ({
    name: name.split('/').map(termId).join('/'),
    value: withIds(value, rename),
    text: draftText({ value }),
  }))
  await restoreDrafts(replica, trackerId, await missingDrafts(replica, trackerId, drafts))

  const refused = archive.refused.map(({ reason, subject, operation }) => ({
    reason: `It came with an archive. ${reason}`,
    subject,
    operation: {
      ...withIds(operation, rename),
      id: trackerId === original.id ? operation.id : deriveId(trackerId, operation.id),
      streamId: trackerId,
    },
  }))
  await restoreRefused(replica, trackerId, [...refused, ...(await unsyncedEdits(replica, tracker, archive))])
}

/** An import leaves an issue that is already there as it is, so edits that never reached it would stay in the file. */
async function unsyncedEdits(replica: Replica, tracker: Tracker, archive: MappedArchive): Promise<Refused[]> {
  if (tracker.id !== archive.tracker.id) return []
  const actorId = replica.actor.id
  const reason = 'It had not synced when the archive was made, and the issue here lacks it.'
  const edits: Refused[] = []
  for (const { issue, unsynced } of archive.issues.values()) {
    const [current] = unsynced ? await readIssues(replica, tracker.id, [issue.id]) : []
    for (const intent of current ? recoveryIntents(issue, current, tracker, actorId) : []) {
      const id = deriveId(JSON.stringify(intent), String(issue.updatedAt))
      edits.push({ reason, operation: toOperation(intent, { id, at: issue.updatedAt, actorId }) })
    }
  }
  return edits
}
