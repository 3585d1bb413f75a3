import { type Token, tokenize, type Word } from './tokenize.ts'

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
  const { tokens, outer, strays, depth } = outline(text)
  const last = tokens.at(-1)
  let ready = text.slice(0, last?.end ?? 0)
  if (last?.type === 'word' && last.quoteLeftOpen) ready = `${ready.replace(/(?<!\\)(\\\\)*\\$/, '$&\\')}"`
  ready += ')'.repeat(depth)
  if (!outer.some((token) => token.type === 'OR')) return ready
  return `(${strays.reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`, ready)})`
}

/** Operators at the end wait for a word that is not typed yet, so they are left out. */
function outline(text: string) {
  const all = tokenize(text)
  const tokens = all.slice(0, all.findLastIndex(({ type }) => type === 'word' || type === ')') + 1)
  const outer: Token[] = []
  const strays: Token[] = []
  let depth = 0
  for (const token of tokens) {
    if (token.type === ')' && depth === 0) strays.push(token)
    else if (token.type === ')') depth--
    else if (depth === 0) outer.push(token)
    if (token.type === '(') depth++
  }
  return { tokens, outer, strays, depth }
}
