import { randomUUID } from 'node:crypto'
import type pg from 'pg'
import { fitsContent } from '#shared/files/file-id.ts'
import { imageTypeOf, OPAQUE_TYPE } from '#shared/files/image-type.ts'
import { ApiError } from '../http/api-error.ts'
import { type Place, saveAttachment } from '../store/attachments.ts'
import { announceChanges } from '../store/changes.ts'
import { type Queryable, transaction } from '../store/database.ts'
import { readIssues } from '../store/issues.ts'
import { lockStream, saveStream } from '../store/streams.ts'
import { sha256 } from './sha256.ts'

/** Stores the content of a file that its issue lists. A repeat changes nothing. */
export async function receiveFile(pool: pg.Pool, place: Place, content: Buffer<ArrayBuffer>) {
  await requireListed(pool, place)
  if (!fitsContent(place.id, sha256(content)))
    throw new ApiError(400, 'wrong-content', 'This is not the file that was attached.')

  await transaction(pool, async (client) => {
    if (!(await saveAttachment(client, place, { type: imageTypeOf(content) ?? OPAQUE_TYPE, content }))) return
    // The slow write is done before the lock is taken, so a purge may have come meanwhile.
    const stream = await lockStream(client, place.trackerId)
    await requireListed(client, place)
    // A new head wakes those who wait for the file, and shows a backup without it to be a fork (sync rule 11).
    await saveStream(client, place.trackerId, { version: (stream?.version ?? 0) + 1, token: randomUUID() })
    await announceChanges(client, [place.trackerId])
  })
}

async function requireListed(database: Queryable, { trackerId, issueId, id }: Place) {
  const [issue] = await readIssues(database, trackerId, [issueId])
  if (issue?.purged) throw new ApiError(410, 'purged', 'Its issue was erased for good.')
  if (!issue?.attachments?.some((file) => file.id === id))
    throw new ApiError(404, 'not-found', 'The issue does not list this file. Attach it first.')
}
