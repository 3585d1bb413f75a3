import { rankOf, type Summary } from '#shared/model/summary.ts'

type Ranked = Pick<Summary, 'rank' | 'number'>

/** Far less than 1, so that the next new issue, which is ranked by its number, still arrives on top. */
const END_STEP = 2 ** -10
/** The smallest step, relative to the ranks, that floating point keeps safely apart. */
const TIGHT = 2 ** -48
/** Neighbours that must move anyway are spread this far, which leaves room for many more drops. */
const ROOMY = 2 ** -32

/**
 * The ranks that put a card at `index` among the others, which are highest first. That is one rank at most, unless
 * its neighbours tie or have no room between them: then the fewest on one side are ranked anew as well.
 */
export function ranksForDrop<T extends Ranked>(others: readonly T[], index: number, card: T): Map<T, number> {
  const rankAt = (at: number) => others[at] && rankOf(others[at])
  const own = rankOf(card)
  if (own < (rankAt(index - 1) ?? Infinity) && own > (rankAt(index) ?? -Infinity)) return new Map()

  for (let moved = 0; moved <= others.length; moved++) {
    for (const start of [index, index - moved]) {
      const end = start + moved
      if (start < 0 || end > others.length) continue
      const nth = spread(rankAt(start - 1), rankAt(end), moved + 1)
      if (!nth) continue
      const cards = [...others.slice(start, index), card, ...others.slice(index, end)]
      return new Map(cards.map((each, place) => [each, nth(place)]))
    }
  }
  throw new Error('A column always has room at one of its ends.')
}

/** Evenly falling ranks between two others, if there is room. An end of the column has no rank beyond it. */
function spread(above: number | undefined, below: number | undefined, count: number) {
  const size = Math.max(1, Math.abs(above ?? 0), Math.abs(below ?? 0))
  const step =
    above === undefined || below === undefined
      ? Math.max(END_STEP, size * ROOMY)
      : above / (count + 1) - below / (count + 1)
  const nth = (place: number) =>
    above === undefined ? (below ?? 0) + step * (count - place) : above - step * (place + 1)
  const fits = step >= size * (count > 1 ? ROOMY : TIGHT) && [nth(0), nth(count - 1)].every(Number.isFinite)
  return fits ? nth : undefined
}
