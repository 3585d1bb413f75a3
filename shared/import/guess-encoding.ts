import { analyse } from 'chardet'
import { ENCODINGS, type Encoding } from './options.ts'
import { meaningOf } from './table/header-names.ts'
import { tryDecoding } from './text-decoder.ts'
import { wordKey } from './values/vocabulary.ts'
import { wordFit } from './word-fit.ts'

export type Candidate = { encoding: Encoding; text: string }

const CODE_PAGES = Object.keys(ENCODINGS).filter((name) => name !== 'utf-8') as Encoding[]
/** With fewer different characters beyond ASCII than this, statistics say nothing. */
const ENOUGH_CHARS = 15
const HEADER_CHARS = 20_000
const DETECTOR_NAMES: Record<string, Encoding> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
}

/**
 * The code pages that give different, believable texts, the likeliest first. More than one means that someone must say.
 * A detector alone is not enough: most exports are ASCII with a few accents, and it always has an answer.
 */
export function guessEncoding(bytes: Uint8Array): Candidate[] {
  const texts = new Map<string, Encoding>()
  for (const encoding of CODE_PAGES) {
    const text = tryDecoding(bytes, encoding)
    if (text !== undefined && !texts.has(text)) texts.set(text, encoding)
  }
  const all = Array.from(texts, ([text, encoding]) => ({ encoding, text, headers: knownHeaders(text) }))
  const mostHeaders = Math.max(...all.map(({ headers }) => headers))
  const scored = all
    .filter(({ headers }) => headers === mostHeaders)
    .map((candidate) => ({ ...candidate, ...wordFit(candidate.text, candidate.encoding) }))
  const bestShape = Math.max(...scored.map(({ shape }) => shape))
  if (bestShape < 0.6) return scored.sort((a, b) => b.shape - a.shape)

  const shaped = scored.filter(({ shape }) => shape >= bestShape - 0.1)
  const bestLanguage = Math.max(...shaped.map(({ language }) => language))
  // The commonest code page by far is not ruled out by a few names from abroad.
  const believable = shaped.filter(
    ({ encoding, language, words }) =>
      language >= bestLanguage - (encoding === 'windows-1252' ? 0.1 + 2 / words : 0.02),
  )
  believable.sort((a, b) => b.language - a.language)
  return believable.length > 1 ? byStatistics(believable, bytes) : believable
}

const isForeignName = (cell: string) => /\P{ASCII}/u.test(cell) && /^[\p{L} "'’()-]+$/u.test(cell)

/** Column names that Cairn knows are the best evidence there is. Jira marks its sums with a Σ in any language. */
function knownHeaders(text: string): number {
  const cells = text
    .slice(0, HEADER_CHARS)
    .split(/[\r\n]/, 1)
    .join('')
    .split(/[,;\t]/)
  return cells.filter((cell) => /^"?Σ /.test(cell) || (isForeignName(cell) && meaningOf(wordKey(cell))))
    .length
}

function byStatistics(candidates: Candidate[], bytes: Uint8Array): Candidate[] {
  const isHigh = (index: number) => (bytes[index] ?? 0) > 0x7f
  if (candidates.every(({ text }) => new Set(text.match(/\P{ASCII}/gu)).size < ENOUGH_CHARS))
    return candidates
  // Headers, ids and dates are English in any file, and would drown the words that matter.
  const near = bytes.filter((_, index) =>
    [-4, -3, -2, -1, 0, 1, 2, 3, 4].some((step) => isHigh(index + step)),
  )
  const matches = analyse(near).map(({ name, confidence }) => ({
    name: DETECTOR_NAMES[name.toLowerCase()] ?? name.toLowerCase(),
    confidence,
  }))
  const confidence = (candidate?: Candidate) =>
    matches.find(({ name }) => name === candidate?.encoding)?.confidence ?? 0
  const sorted = candidates.toSorted((a, b) => confidence(b) - confidence(a))
  return confidence(sorted[0]) >= 1.5 * confidence(sorted[1]) + 10 ? sorted.slice(0, 1) : sorted
}
