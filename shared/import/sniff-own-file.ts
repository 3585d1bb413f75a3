import { ARCHIVE_FORMAT } from '../archive/archive-lines.ts'
import type { Bytes } from './unpack-bytes.ts'

export const UNSYNCED_WORK_FORMAT = 'cairn-unsynced-work'
export const BACKUP_FORMAT = 'cairn-backup'

const OWN_FORMATS = [ARCHIVE_FORMAT, UNSYNCED_WORK_FORMAT, BACKUP_FORMAT] as const
const HEAD_BYTES = 64
const OPENING = /^(?:\xEF\xBB\xBF)?\{\s*"format":\s*"([a-z-]+)"/

/** Tells from the start of a file whether Cairn wrote it, and in which format. Hands all of its bytes on. */
export async function sniffOwnFile(unpacked: AsyncGenerator<Uint8Array>) {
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
  const named = OPENING.exec(head)?.[1]
  return { format: OWN_FORMATS.find((format) => format === named), bytes: whole() }
}
