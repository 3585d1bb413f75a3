import { LIMITS } from '../limits.ts'
import { withCommas } from '../with-commas.ts'
import { combine, DEFAULT_SORT, type Query, type QueryNode, TEXT_PLACES } from './query.ts'
import { readWord, type Settings } from './read-word.ts'
import { type Token, tokenize } from './tokenize.ts'

const TOO_LONG = `A filter can hold ${withCommas(LIMITS.queryChars)} characters. The rest is ignored.`
const TOO_DEEP = `A filter can nest ${LIMITS.queryDepth} levels of parentheses. Deeper ones are ignored.`

/** Never throws: what cannot be understood is left out or searched as text, and a hint says so. */
export function parseQuery(text: string): Query {
  const settings: Settings = { sort: DEFAULT_SORT, places: new Set(), hints: new Set() }
  if (text.length > LIMITS.queryChars) settings.hints.add(TOO_LONG)
  const tokens = withinDepth(tokenize(text.slice(0, LIMITS.queryChars)), settings).values()

  function readGroup(): QueryNode | null {
    const alternatives: (QueryNode | null)[][] = [[]]
    let negated = false
    for (const token of tokens) {
      if (token.type === ')') break
      if (token.type === 'OR') alternatives.push([])
      if (token.type === 'word' || token.type === '(') {
        const node =
          token.type === 'word' ? readWord(token, token.end === text.length, settings) : readGroup()
        alternatives.at(-1)?.push(node && negated ? { type: 'not', child: node } : node)
      }
      negated = token.type === 'NOT' && !negated
    }
    return combine(
      'or',
      alternatives.map((nodes) => combine('and', nodes)),
    )
  }

  const tree = readGroup()
  const { sort, places, hints } = settings
  return { tree, sort, places: places.size > 0 ? [...places] : TEXT_PLACES, hints: [...hints] }
}

/** Drops parentheses that close nothing or lie too deep, and keeps what is between them. */
function withinDepth(tokens: Token[], settings: Settings): Token[] {
  let depth = 0
  return tokens.filter(({ type }) => {
    if (type === ')') return depth > 0 && depth-- <= LIMITS.queryDepth
    if (type !== '(' || ++depth <= LIMITS.queryDepth) return true
    settings.hints.add(TOO_DEEP)
    return false
  })
}
