import { conditionsOf, type Query } from './query.ts'

/** A search through long text. Equal searches have equal keys, and `needle` is folded. */
export type TextTerm = { key: string; needle: string; inBody: boolean; inComments: boolean }

/** Null when titles alone are searched. */
export function textTerm(needle: string, places: Query['places']): TextTerm | null {
  const inBody = places.includes('body')
  const inComments = places.includes('comments')
  if (!inBody && !inComments) return null
  return { key: `${inBody ? 'b' : ''}${inComments ? 'c' : ''}:${needle}`, needle, inBody, inComments }
}

/** The searches that summaries cannot answer, each once. */
export function textTerms({ tree, places }: Query): TextTerm[] {
  const needles = conditionsOf(tree).flatMap((condition) =>
    condition.type === 'text' ? condition.needle : [],
  )
  return [...new Set(needles)].flatMap((needle) => textTerm(needle, places) ?? [])
}
