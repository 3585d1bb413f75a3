import { type Token, tokenize, type Word } from './tokenize.ts'

const UNPAIRED_BACKSLASH = /(?<!\\)(\\\\)*\\$/

/** The words that every match must satisfy: not negated, not in parentheses and not beside an OR. */
export function requiredWords(text: string): Word[] {
  const { outer } = outline(text)
  if (outer.some((token) => token.type === 'OR')) return []
  let negated = false
  return outer.filter((token): token is Word => {
    const required = token.type === 'word' && !negated
    negated = token.type === 'NOT' && !negated
    return required
  })
}

/** The same query, finished so that a word written after it narrows the whole of it. */
export function readyToExtend(text: string): string {
  const { last, outer, strays, depth } = outline(text)
  let ready = text.slice(0, last?.end ?? 0)
  if (last?.type === 'word' && last.quoteLeftOpen) ready = `${ready.replace(UNPAIRED_BACKSLASH, '$&\\')}"`
  // Without the space, a word such as `call(` would take the parenthesis for its own.
  const gap = last?.type === 'word' && last.text.includes('(') ? ' ' : ''
  const hasOr = outer.some((token) => token.type === 'OR')
  if (!hasOr) return depth > 0 ? ready + gap + ')'.repeat(depth) : ready
  for (const { start, end } of strays) ready = `${ready.slice(0, start)} ${ready.slice(end)}`
  return `(${ready}${gap}${')'.repeat(depth + 1)}`
}

/** Operators at the end wait for a word that is not typed yet, so the outline stops before them. */
function outline(text: string) {
  const outer: Token[] = []
  const strays: Token[] = []
  let depth = 0
  let end: { last?: Token; depth: number } = { depth }
  for (const token of tokenize(text)) {
    if (token.type === ')' && depth === 0) {
      strays.push(token)
      continue
    }
    if (depth === 0) outer.push(token)
    if (token.type === '(') depth++
    if (token.type === ')') depth--
    if (token.type === 'word' || token.type === ')') end = { last: token, depth }
  }
  const isInside = (token: Token) => token.end <= (end.last?.end ?? 0)
  return { ...end, outer: outer.filter(isInside), strays: strays.filter(isInside) }
}
