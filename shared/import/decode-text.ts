import { countLines } from './count-lines.ts'
import { type Candidate, guessEncoding } from './guess-encoding.ts'
import { ImportError } from './import-error.ts'
import { ENCODINGS, type Encoding, type ImportQuestion } from './options.ts'
import { textDecoder, tryDecoding } from './text-decoder.ts'
import { type Bytes, inPieces } from './unpack-bytes.ts'

/** Told when a file turns out to be in a code page. With a question, `encoding` is only the likeliest. */
export type OnCodePage = (found: { encoding: Encoding; question?: ImportQuestion }) => void

/** How much is looked at, from the first byte that is not ASCII. */
const SAMPLE_BYTES = 512 * 1024
const MOST_ANSWERS = 5

/** Reads Unicode, or else a code page. Bytes that do not fit the encoding are refused, never replaced. */
export async function* decodeText(
  bytes: Bytes,
  chosen: Encoding | undefined,
  onCodePage: OnCodePage,
): AsyncGenerator<string> {
  let decoder = textDecoder('utf-8')
  let state: 'start' | 'ascii' | 'settled' = 'start'
  const sample = new Uint8Array(2 * SAMPLE_BYTES)
  let sampled = 0
  let line = 1

  function decode(piece?: Uint8Array): string {
    try {
      const text = decoder.decode(piece, { stream: piece !== undefined })
      line += countLines(text)
      return text
    } catch {
      // The piece may begin in the middle of a sound character, which is not the fault to report.
      const lenient = (piece && tryDecoding(piece, decoder.encoding, false)?.replace(/^\uFFFD+/, '')) ?? ''
      const place = line + countLines(lenient.split('\uFFFD', 1).join(''))
      const cause = piece
        ? 'Correct that line, or save the file as UTF-8.'
        : 'The file may have been cut short.'
      throw new ImportError(`Line ${place} is not valid ${decoder.encoding.toUpperCase()} text. ${cause}`)
    }
  }

  function settle(isWhole: boolean): string {
    const bytes = sample.subarray(0, sampled)
    if (!isMostlyUtf8(bytes, isWhole) && chosen !== 'utf-8') {
      const candidates = chosen ? [] : guessEncoding(bytes)
      const encoding = chosen ?? candidates[0]?.encoding ?? 'utf-8'
      onCodePage({ encoding, question: candidates.length > 1 ? questionOn(candidates, line) : undefined })
      decoder = textDecoder(encoding)
    }
    state = 'settled'
    return decode(bytes)
  }

  for await (const piece of inPieces(bytes)) {
    if (state === 'start') {
      const marked = markedEncoding(piece)
      if (marked) decoder = textDecoder(marked)
      state = marked ? 'settled' : 'ascii'
    }
    if (state === 'settled' || (sampled === 0 && piece.every((byte) => byte < 0x80))) yield decode(piece)
    else {
      sample.set(piece, sampled)
      sampled += piece.length
      if (sampled >= SAMPLE_BYTES) yield settle(false)
    }
  }
  if (state === 'ascii' && sampled > 0) yield settle(true)
  yield decode()
}

/** Without a byte-order mark, UTF-16 shows by the zero byte in its first character. */
function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new ImportError('It is not UTF-8 or UTF-16 text. Save the file as UTF-8.')
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined
}

/** A few bad bytes among many sound characters are damage. Read as a code page, all the sound ones would be garbled. */
function isMostlyUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  const text = textDecoder('utf-8', false).decode(bytes, { stream: !isWhole })
  const bad = text.match(/\uFFFD/g)?.length ?? 0
  const sound = (text.match(/\P{ASCII}/gu)?.length ?? 0) - bad
  return (
    sound > bad ||
    (bad > 0 && sound === bad && /[a-z][À-ÿ]/i.test(text)) ||
    tryDecoding(bytes, 'utf-8')?.length === text.length
  )
}

function questionOn(candidates: Candidate[], firstLine: number): ImportQuestion {
  const lines = candidates
    .slice(0, MOST_ANSWERS)
    .map(({ encoding, text }) => ({ encoding, lines: text.split('\n') }))
  const [first, second] = lines.map((each) => each.lines) as [string[], string[]]
  const index = first.findIndex((line, index) => line !== second[index])
  const column = first[index]?.split('').findIndex((char, column) => char !== second[index]?.[column]) ?? 0
  return {
    option: 'encoding',
    message: `It is not in Unicode, and line ${firstLine + index} makes sense in more than one encoding.`,
    answers: lines.map(({ encoding, lines }) => ({
      value: encoding,
      label: ENCODINGS[encoding],
      example: (lines[index] ?? '').slice(Math.max(0, column - 15), column + 25).trim(),
    })),
  }
}
