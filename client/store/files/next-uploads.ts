import { serverCopy, type Upload } from '../database.ts'
import type { Replica } from '../replica.ts'
import { readFile } from './file-rows.ts'
import { keyOf, liveFiles } from './uploads.ts'

export type Outcome = Partial<Pick<Upload, 'state' | 'landed' | 'reason'>>

/** Smallest first, so that one large file does not keep the screenshots waiting. */
export const nextUploads = ({ db }: Replica) => db.uploads.where('state').equals('pending').sortBy('bytes')

/** Whether a file can be sent now, must wait for the operation that attaches it, or has nowhere to go. */
export function prospectOf(replica: Replica, upload: Upload) {
  const { db } = replica
  const { trackerId, issueId, id } = upload
  return replica.read(async () => {
    const [current, stream, row, file] = await Promise.all([
      db.uploads.get(keyOf(upload)),
      db.streams.get(trackerId),
      db.issues.get([trackerId, issueId]),
      readFile(replica, trackerId, id),
    ])
    const epoch = stream?.epoch
    const isIn = (issue: Parameters<typeof liveFiles>[0]) => liveFiles(issue).some((each) => each.id === id)
    if (current?.state !== 'pending' || stream?.healing) return { epoch }
    if (!file || !isIn(row?.doc)) return { epoch, obstacle: obstacleOf(stream?.lapse, row?.doc.purged) }
    return { epoch, content: !stream?.lapse && isIn(serverCopy(row)) ? file.content : undefined }
  })
}

function obstacleOf(lapse: string | undefined, isPurged: boolean | undefined) {
  if (lapse === 'removed') return 'You are no longer a member of its tracker.'
  if (lapse === 'deleted') return 'Its tracker was deleted for good.'
  return isPurged ? 'Its issue was erased for good.' : 'The change that attached it was refused or erased.'
}

/** What was learnt before a fork says nothing of the server as it is now, so it is dropped. */
export async function recordUpload(
  replica: Replica,
  upload: Upload,
  epoch: number | undefined,
  outcome: Outcome,
) {
  const { db } = replica
  await replica.write(async () => {
    const isPending = (await db.uploads.get(keyOf(upload)))?.state === 'pending'
    if (isPending && (await db.streams.get(upload.trackerId))?.epoch === epoch)
      await db.uploads.update(keyOf(upload), { reason: undefined, ...outcome })
  })
}
