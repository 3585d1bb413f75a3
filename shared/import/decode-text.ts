import { ImportError } from './import-error.ts'
import { type Bytes, inPieces } from './unpack-bytes.ts'

/** Browsers and Node both have it, but shared code is checked without the types of either. */
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { encoding: string; decode(bytes?: Uint8Array, options?: { stream: boolean }): string }

/** Reads UTF-8 or UTF-16. Bytes that are neither are refused, never replaced. */
export async function* decodeText(bytes: Bytes): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let line = 1

  function decode(piece?: Uint8Array): string {
    decoder ??= new TextDecoder(encodingOf(piece ?? new Uint8Array()), { fatal: true })
    try {
      return decoder.decode(piece, { stream: piece !== undefined })
    } catch {
      // The piece may begin in the middle of a sound character, which is not the fault to report.
      const lenient = new TextDecoder(decoder.encoding).decode(piece).replace(/^\uFFFD+/, '')
      const place = line + lineEnds(lenient.split('\uFFFD', 1).join(''))
      const cause = piece ? 'Save the file as UTF-8.' : 'The file may have been cut short.'
      throw new ImportError(`Line ${place} is not valid ${decoder.encoding.toUpperCase()} text. ${cause}`)
    }
  }

  for await (const piece of inPieces(bytes)) {
    const text = decode(piece)
    line += lineEnds(text)
    yield text
  }
  yield decode()
}

/** Without a byte-order mark, UTF-16 shows by the zero byte in its first character. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new ImportError('It is not UTF-8 or UTF-16 text. Save the file as UTF-8.')
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

const lineEnds = (text: string) => text.split('\n').length - 1
