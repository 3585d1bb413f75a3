import { createHash, randomUUID } from 'node:crypto'
import type { Context } from 'hono'
import { fitsContent } from '#shared/files/file-id.ts'
import { imageTypeOf, OPAQUE_TYPE, SIGNATURE_BYTES } from '#shared/files/image-type.ts'
import { LIMITS } from '#shared/limits.ts'
import { isId } from '#shared/model/fields.ts'
import { takeTurns } from '../fairness/take-turns.ts'
import { ApiError } from '../http/api-error.ts'
import { announcedBytes, withSpooledBody } from '../http/spool-body.ts'
import type { Services } from '../services.ts'
import {
  isAlreadyStored,
  lockUploadsOf,
  type Place,
  readListing,
  readStoredIds,
  type StreamedFile,
  streamAttachmentIn,
} from '../store/attachments.ts'
import { announceChanges } from '../store/changes.ts'
import { type Queryable, transaction } from '../store/database.ts'
import { lockStream, saveStream } from '../store/streams.ts'
import { requireRoom } from './quotas.ts'

const LIMIT = { what: 'An attachment', maxBytes: LIMITS.attachmentBytes }

/** Each takes a database connection, and PostgreSQL holds the whole file in memory while it stores it. */
const STORED_AT_ONCE = 2

/** Returns a function that stores a request's body as the content of a file that its issue lists. */
export function fileReceiver({ pool, settings, log }: Services) {
  const inTurn = takeTurns(STORED_AT_ONCE)

  const store = (place: Place, file: StreamedFile) =>
    transaction(pool, async (client) => {
      const { trackerId } = place
      await streamAttachmentIn(client, place, file)
      // The slow write is done before the locks are taken, so a purge or another upload may have come meanwhile.
      const stream = await lockStream(client, trackerId)
      await requireListed(client, place)
      await lockUploadsOf(client, file.uploadedBy)
      await requireRoom(client, settings, { trackerId, accountId: file.uploadedBy }, 0)
      // A new head wakes those who wait for the file, and shows a backup without it to be a fork (sync rule 11).
      await saveStream(client, trackerId, { version: (stream?.version ?? 0) + 1, token: randomUUID() })
      await announceChanges(client, [trackerId])
    }).catch((error) => {
      if (!isAlreadyStored(error)) throw error
    })

  return async (c: Context, place: Place, accountId: string) => {
    const { trackerId, issueId, id } = place
    // Whatever can be refused without the content is refused before it is read.
    const expectedBytes = announcedBytes(c, LIMIT)
    await requireListed(pool, place)
    const isRepeat = (await readStoredIds(pool, trackerId, issueId)).includes(id)
    if (!isRepeat) await requireRoom(pool, settings, { trackerId, accountId }, expectedBytes)

    const hash = createHash('sha256')
    const firstBytes: number[] = []
    function onChunk(chunk: Uint8Array) {
      hash.update(chunk)
      firstBytes.push(...chunk.subarray(0, SIGNATURE_BYTES - firstBytes.length))
    }
    await withSpooledBody(c, { ...LIMIT, log, onChunk }, async ({ bytes, read }) => {
      if (!fitsContent(id, hash.digest('hex')))
        throw new ApiError(400, 'wrong-content', 'This is not the file that was attached.')
      if (isRepeat) return
      const type = imageTypeOf(Uint8Array.from(firstBytes)) ?? OPAQUE_TYPE
      await inTurn(accountId, () => store(place, { type, uploadedBy: accountId, bytes, content: read() }))
    })
  }
}

async function requireListed(database: Queryable, place: Place) {
  const listing = isId(place.id) ? await readListing(database, place) : undefined
  if (listing?.isPurged) throw new ApiError(410, 'purged', 'Its issue was erased for good.')
  if (!listing?.isListed)
    throw new ApiError(404, 'not-found', 'The issue does not list this file. Attach it first.')
}
