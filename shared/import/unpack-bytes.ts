import { Inflate } from 'pako'
import { ImportError } from './import-error.ts'

export type Bytes = AsyncIterable<Uint8Array>

/** Gzip can grow a thousandfold, so small pieces keep a hostile file from filling memory in one step. */
const PIECE_BYTES = 32 * 1024
const HEAD_BYTES = 4

/** The same bytes in small pieces, of which the first is long enough to tell what follows. */
export async function* inPieces(bytes: Bytes): AsyncGenerator<Uint8Array> {
  let head: number[] | null = []
  for await (const chunk of bytes) {
    let offset = 0
    if (head) {
      offset = HEAD_BYTES - head.length
      head.push(...chunk.subarray(0, offset))
      if (head.length < HEAD_BYTES) continue
      yield Uint8Array.from(head)
      head = null
    }
    for (; offset < chunk.length; offset += PIECE_BYTES) yield chunk.subarray(offset, offset + PIECE_BYTES)
  }
  if (head?.length) yield Uint8Array.from(head)
}

/** Unpacks gzip, and passes anything else through. */
export async function* unpackBytes(bytes: Bytes): AsyncGenerator<Uint8Array> {
  const unpacked: Uint8Array[] = []
  const open = () => Object.assign(new Inflate(), { onData: (chunk: Uint8Array) => unpacked.push(chunk) })
  let gzip: Inflate | null | undefined

  for await (const piece of inPieces(bytes)) {
    if (gzip === undefined) gzip = isGzip(piece) ? open() : null
    if (!gzip) {
      yield piece
      continue
    }
    // Gzip files that were joined end to end are one file. Zeros after the end are padding.
    if (gzip.ended && piece[0] !== 0) gzip = open()
    if (!gzip.push(piece)) throw new ImportError(`Its gzip data is damaged (${gzip.msg}).`)
    yield* unpacked.splice(0)
  }
  if (gzip && !gzip.ended)
    throw new ImportError('Its gzip data ends too early. The file may have been cut short.')
}

function isGzip([first, second, third]: Uint8Array): boolean {
  if (first === 0x50 && second === 0x4b && third === 0x03) {
    throw new ImportError('It is a ZIP archive or a workbook. Unpack it, or save the sheet as CSV.')
  }
  if (first === 0xd0 && second === 0xcf && third === 0x11) {
    throw new ImportError('It is an Excel workbook. Save the sheet as CSV.')
  }
  return first === 0x1f && second === 0x8b
}
