import type { Bytes } from '../import/unpack-bytes.ts'
import { ARCHIVE_FORMAT } from './archive-lines.ts'

const HEAD_BYTES = 48
const OPENING = new RegExp(`^(\xEF\xBB\xBF)?\\{ ?"format": ?"${ARCHIVE_FORMAT}"`)

/** Looks at the start of a file, and hands all of its bytes on. */
export async function sniffArchive(unpacked: AsyncGenerator<Uint8Array>) {
  const seen: Uint8Array[] = []
  let head = ''
  while (head.length < HEAD_BYTES) {
    const { done, value } = await unpacked.next()
    if (done) break
    seen.push(value)
    head += String.fromCharCode(...value.subarray(0, HEAD_BYTES))
  }
  async function* whole(): Bytes {
    yield* seen
    yield* unpacked
  }
  return { isArchive: OPENING.test(head), bytes: whole() }
}
