import { ApiError } from './api-error.ts'

/** `end` is the first byte that is not included. */
export type ByteRange = { start: number; end: number }

/**
 * The part of `size` bytes that a Range header asks for. As RFC 9110 allows, a header that is malformed or asks for
 * several ranges is ignored: the result is then undefined, and the whole is sent.
 */
export function readByteRange(header: string | undefined, size: number): ByteRange | undefined {
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? '') ?? []
  if (!first && !last) return undefined
  if (first && last && Number(last) < Number(first)) return undefined

  const start = first ? Number(first) : Math.max(0, size - Number(last))
  const end = first && last ? Math.min(size, Number(last) + 1) : size
  if (start < end) return { start, end }
  throw new ApiError(416, 'bad-range', `That range lies outside the file, which has ${size} bytes.`, {
    'Content-Range': `bytes */${size}`,
  })
}
