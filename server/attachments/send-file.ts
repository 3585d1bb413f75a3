import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'
import { OPAQUE_TYPE } from '#shared/files/image-type.ts'
import { isId } from '#shared/model/fields.ts'
import { takeTurns } from '../fairness/take-turns.ts'
import { ApiError } from '../http/api-error.ts'
import { type ByteRange, readByteRange } from '../http/byte-range.ts'
import type { Services } from '../services.ts'
import { describeAttachment, readAttachmentPart } from '../store/attachments.ts'

const PART_BYTES = 128 * 1024
/** Earlier versions let PostgreSQL compress files. It unpacks those from their start for each part, so fewer is faster. */
const COMPRESSED_PART_BYTES = 1024 * 1024
const READ_AT_ONCE = 2

/** Returns a function that answers a request with a file's content, or with the range of it that was asked for. */
export function fileSender({ pool, log }: Services) {
  const inTurn = takeTurns(READ_AT_ONCE)

  return async (c: Context, place: { trackerId: string; id: string }, accountId: string) => {
    const file = isId(place.id) ? await describeAttachment(pool, place.trackerId, place.id) : undefined
    if (!file) throw new ApiError(404, 'not-uploaded', 'This file has not been uploaded to this tracker.')

    const tag = `"${place.id}"`
    const isSameFile = (c.req.header('If-Range') ?? tag) === tag
    const range = isSameFile ? readByteRange(c.req.header('Range'), file.bytes) : undefined
    const { start, end } = range ?? { start: 0, end: file.bytes }

    const body = streamParts({ start, end }, file.isCompressed ? COMPRESSED_PART_BYTES : PART_BYTES, {
      async read(position, length) {
        const part = await inTurn(accountId, () => readAttachmentPart(pool, place, position, length))
        if (!part) throw new Error('The file was purged.')
        return part
      },
      // The status has been sent, so only a broken connection can tell the reader that the file is not whole.
      onFailure(err, controller) {
        log.warn({ err }, 'A download was cut short')
        const response = (c.env as HttpBindings | undefined)?.outgoing
        if (response) response.destroy()
        else controller.error(err)
      },
    })

    // With no Cache-Control here it stays out of the browser's cache, which no purge or sign-out could reach.
    return c.body(body, range ? 206 : 200, {
      'Content-Type': file.type,
      'Content-Disposition': file.type === OPAQUE_TYPE ? 'attachment' : 'inline',
      'Content-Length': String(end - start),
      'Accept-Ranges': 'bytes',
      ETag: tag,
      ...(range && { 'Content-Range': `bytes ${start}-${end - 1}/${file.bytes}` }),
    })
  }
}

type PartSource = {
  read(position: number, length: number): Promise<Uint8Array>
  onFailure(error: unknown, controller: ReadableStreamDefaultController): void
}

/** Reads a part only when the last has been taken, so a reader that stalls holds one part and no database connection. */
function streamParts({ start, end }: ByteRange, partBytes: number, source: PartSource) {
  let position = start
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        if (position >= end) return controller.close()
        const length = Math.min(partBytes, end - position)
        const part = await source.read(position, length).catch((error) => source.onFailure(error, controller))
        position += length
        if (part) controller.enqueue(part)
      },
    },
    { highWaterMark: 0 },
  )
}
