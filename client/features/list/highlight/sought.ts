import type { Query, QueryNode } from '#shared/query/query.ts'
import { type TextTerm, textTerm } from '#shared/query/text-terms.ts'
import { fold } from '#shared/text/fold.ts'

/** The words that a query looks for, without those that it rules out. */
export type Sought = { inTitle: string[]; inText: TextTerm[] }

export function soughtBy({ tree, places }: Query): Sought | undefined {
  const needles = [...new Set(tree ? needlesIn(tree, true) : [])]
  if (needles.length === 0) return undefined
  return {
    inTitle: places.includes('title') ? needles : [],
    inText: needles.flatMap((needle) => textTerm(needle, places) ?? []),
  }
}

function needlesIn(node: QueryNode, wanted: boolean): string[] {
  if ('children' in node) return node.children.flatMap((child) => needlesIn(child, wanted))
  if (node.type === 'not') return needlesIn(node.child, !wanted)
  return node.type === 'text' && wanted ? [node.needle] : []
}

/** The terms that a title does not account for. */
export function termsBeyond(title: string, { inTitle, inText }: Sought): TextTerm[] {
  const folded = fold(title)
  return inText.filter(({ needle }) => !inTitle.includes(needle) || !folded.includes(needle))
}
