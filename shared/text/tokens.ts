/**
 * A text cut into lines, words or characters. Token `i` runs from `offsets[i]` up to `offsets[i + 1]`. Tokens are
 * numbers and not strings, because a text can have half a million of them.
 */
export type Tokens = { count: number; offsets: Int32Array; hashes: Int32Array }

/** Gives the end of the token that begins at `start`. */
export type TokenEnd = (text: string, start: number) => number

export function tokenize(text: string, endOf: TokenEnd): Tokens {
  const offsets = new Int32Array(text.length + 1)
  const hashes = new Int32Array(text.length)
  let count = 0
  for (let at = 0; at < text.length; count++) {
    // FNV-1a.
    let hash = 0x811c9dc5 | 0
    for (const end = endOf(text, at); at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
    hashes[count] = hash
    offsets[count + 1] = at
  }
  return { count, offsets, hashes }
}

const LINE_FEED = 10
const CARRIAGE_RETURN = 13
const ZERO_WIDTH_JOINER = 0x200d

export function lineEnd(text: string, start: number) {
  return text.indexOf('\n', start) + 1 || text.length
}

const isHighSurrogate = (unit: number) => (unit & 0xfc00) === 0xd800

export const codePointEnd = (text: string, start: number) =>
  isHighSurrogate(text.charCodeAt(start)) ? Math.min(start + 2, text.length) : start + 1

/** A token is a word, a run of spaces, or one other character with its accents and the rest of its emoji. */
export function wordEnd(text: string, start: number) {
  const code = text.charCodeAt(start)
  if (code === LINE_FEED || code === CARRIAGE_RETURN) return start + 1
  const traits = traitsAt(text, start)
  let at = codePointEnd(text, start)

  if (traits & LETTER) {
    for (;;) {
      const next = traitsAt(text, at)
      if (!(next & LETTER || (next & JOINS_WORDS && traitsAt(text, at + 1) & LETTER))) return at
      at = codePointEnd(text, at)
    }
  }
  if (traits & BLANK) {
    while (traitsAt(text, at) & BLANK) at++
    return at
  }
  if (traits & FLAG_HALF && traitsAt(text, at) & FLAG_HALF) return codePointEnd(text, at)
  for (;;) {
    if (traitsAt(text, at) & MODIFIER) at = codePointEnd(text, at)
    else if (
      at < text.length &&
      text.charCodeAt(at) === ZERO_WIDTH_JOINER &&
      traitsAt(text, at + 1) & PICTURE
    )
      at = codePointEnd(text, at + 1)
    else return at
  }
}

const LETTER = 1
const JOINS_WORDS = 2
const BLANK = 4
const MODIFIER = 8
const PICTURE = 16
const FLAG_HALF = 32
const LOOKED_UP = 64

/** In scripts that are written without spaces, each character counts as a word. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar', 'Tibetan']
  .map((script) => `\\p{sc=${script}}`)
  .join('')

const TRAITS: [number, RegExp][] = [
  [LETTER, new RegExp(String.raw`[^\s\p{P}\p{S}\p{C}${UNSPACED}]`, 'u')],
  // `1.2.3` and `don't` are one word each: half from either author would be a value that nobody wrote.
  [JOINS_WORDS, /[._'’:/-]/],
  [BLANK, /[ \t]/],
  [MODIFIER, /[\p{M}\p{Emoji_Modifier}]/u],
  [PICTURE, /\p{Extended_Pictographic}/u],
  [FLAG_HALF, /\p{RI}/u],
]

/** Filled as characters are met. Beyond the first two planes, only the variation selectors have a trait. */
const traitsByCode = new Uint8Array(0x20000)

function traitsAt(text: string, at: number): number {
  if (at >= text.length) return 0
  const unit = text.charCodeAt(at)
  const code = isHighSurrogate(unit) ? (text.codePointAt(at) as number) : unit
  if (code >= traitsByCode.length) return code >= 0xe0100 && code <= 0xe01ef ? MODIFIER : 0
  return traitsByCode[code] || lookUp(code)
}

function lookUp(code: number) {
  const character = String.fromCodePoint(code)
  let traits = LOOKED_UP
  for (const [trait, pattern] of TRAITS) if (pattern.test(character)) traits |= trait
  traitsByCode[code] = traits
  return traits
}
