type Span = { start: number; end: number }

export type Word = Span & {
  type: 'word'
  /** The whole word without its quotes. */
  text: string
  /** What precedes the colon, in lower case, if the word has the shape `name:value`. */
  qualifier?: string
  /** What follows the colon, split at commas. */
  values: string[]
  quoted: boolean
  quoteLeftOpen: boolean
}

export type Token = Word | (Span & { type: '(' | ')' | 'AND' | 'OR' | 'NOT' })

const QUOTED = String.raw`"(?<inside>(?:\\["\\]|[^"])*)(?<closing>"?)`
const PIECE = new RegExp(String.raw`${QUOTED}|[(),]|[^\s"(),]+`, 'y')
const QUALIFIER = /^(\p{L}[\p{L}\p{M}\p{N}_.-]*):/u
/** `--force` and `->` are text. A dash that stands alone is a negation whose subject is not typed yet. */
const NEGATION = /^-(?:[\p{L}\p{N}"(#@\s]|$)/u

/** Any text yields tokens, and each knows its place so that menus can edit around it. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  for (let start = 0; start < text.length; ) {
    const token = readToken(text, start)
    if (token) tokens.push(token)
    start = token?.end ?? start + 1
  }
  return tokens
}

function readToken(text: string, start: number): Token | undefined {
  const first = text.charAt(start)
  const end = start + 1
  if (/\s/.test(first)) return undefined
  if (first === '(' || first === ')') return { type: first, start, end }
  if (NEGATION.test(text.slice(start, start + 3))) {
    return text.charAt(end).trim() ? { type: 'NOT', start, end } : undefined
  }
  const word = readWord(text, start)
  const operator = word.quoted
    ? undefined
    : (['AND', 'OR', 'NOT'] as const).find((name) => name === word.text)
  return operator ? { type: operator, start, end: word.end } : word
}

function readWord(text: string, start: number): Word {
  const [prefix = '', qualifier] = QUALIFIER.exec(text.slice(start)) ?? []
  const values = ['']
  let end = start + prefix.length
  let depth = 0
  let quoted = false
  let quoteLeftOpen = false

  for (let piece = pieceAt(text, end); piece; piece = pieceAt(text, end)) {
    const [raw] = piece
    const inside = piece.groups?.inside
    // Parentheses that open inside a word belong to it, as in `unwrap()`.
    if (raw === '(') depth++
    if (raw === ')' && depth-- === 0) break
    if (inside !== undefined) {
      quoted = true
      quoteLeftOpen = !piece.groups?.closing
    }
    values.push(raw === ',' ? '' : values.pop() + (inside?.replace(/\\(["\\])/g, '$1') ?? raw))
    end += raw.length
  }
  return {
    type: 'word',
    start,
    end,
    text: prefix + values.join(','),
    qualifier: qualifier?.toLowerCase(),
    values: values.filter((value) => value.trim()),
    quoted,
    quoteLeftOpen,
  }
}

function pieceAt(text: string, offset: number) {
  PIECE.lastIndex = offset
  return PIECE.exec(text)
}

/** A value as it must be written to be read back whole. */
export const quote = (value: string) =>
  /[\s"(),]/.test(value) ? `"${value.replace(/["\\]/g, '\\$&')}"` : value

/** Where each of a qualified word's values is written, with its quotes, and even if it is empty. */
export function valueSpans(text: string, word: Word): Span[] {
  const spans: Span[] = []
  let start = text.indexOf(':', word.start) + 1
  for (let at = start; at < word.end; ) {
    const raw = pieceAt(text, at)?.[0] ?? ' '
    if (raw === ',') {
      spans.push({ start, end: at })
      start = at + 1
    }
    at += raw.length
  }
  return [...spans, { start, end: word.end }]
}
