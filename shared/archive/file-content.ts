import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import { fitsContent } from '../files/file-id.ts'

/** Browsers and Node both have them, but shared code is checked without the types of either. */
declare function btoa(binary: string): string
declare function atob(base64: string): string

/** A multiple of three, so that the pieces join without padding. */
const PIECE_BYTES = 3 * 4096

export const isContentOf = (id: string, content: Uint8Array) => fitsContent(id, bytesToHex(sha256(content)))

export function* base64Pieces(content: Uint8Array): Generator<string> {
  for (let start = 0; start < content.length; start += PIECE_BYTES) {
    const piece = content.subarray(start, start + PIECE_BYTES)
    yield btoa(Reflect.apply(String.fromCharCode, undefined, piece))
  }
}

/** Undefined unless it is base64. */
export function fromBase64(base64: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    const binary = atob(base64)
    const content = new Uint8Array(binary.length)
    for (let at = 0; at < binary.length; at++) content[at] = binary.charCodeAt(at)
    return content
  } catch {
    return undefined
  }
}
