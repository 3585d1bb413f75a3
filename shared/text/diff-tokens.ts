import { gapsBetweenAnchors } from './anchors.ts'
import { type Budget, type Hunk, shortestHunks } from './shortest-hunks.ts'
import type { Tokens } from './tokens.ts'

/** One search may take this many steps for each character that it compares, so a short text is never costly. */
const STEPS_PER_CHAR = 3
const MIN_SEARCH_STEPS = 8000
/** A hunk costs about this many steps to build and to merge. Charging for it bounds the number of hunks. */
const STEPS_PER_HUNK = 100

/**
 * The shortest diff, if that is quick to find. Otherwise the change is cut at anchors of `anchorRun` tokens, and each
 * piece is searched alone. A piece that is still too tangled is one hunk, as is all that the budget does not reach.
 */
export function diffTokens(old: Tokens, fresh: Tokens, anchorRun: number, budget: Budget): Hunk[] {
  const [before, after] = [old.hashes, fresh.hashes]

  function search(range: Hunk): Hunk[] | null {
    const { from, to, newFrom, newTo } = range
    if (from === to && newFrom === newTo) return []
    if (from === to || newFrom === newTo) return [range]
    const chars = charsIn(old, from, to) + charsIn(fresh, newFrom, newTo)
    // Half of the budget is always left for the rest of the text.
    const limit = Math.min(Math.max(MIN_SEARCH_STEPS, STEPS_PER_CHAR * chars), budget.steps >> 1)
    return shortestHunks(before, after, range, limit, budget)
  }

  const hunks: Hunk[] = []
  function keep(found: Hunk[]) {
    budget.steps -= STEPS_PER_HUNK * found.length
    for (const hunk of found) hunks.push(hunk)
  }

  const whole = withoutCommonEnds(before, after, { from: 0, to: old.count, newFrom: 0, newTo: fresh.count })
  const shortest = search(whole)
  if (shortest) keep(shortest)
  else {
    for (const gap of gapsBetweenAnchors(before, after, whole, anchorRun)) {
      const hasNoAnchor = gap.from === whole.from && gap.to === whole.to
      if (hasNoAnchor || budget.steps <= 0) {
        keep([{ ...gap, to: whole.to, newTo: whole.newTo }])
        break
      }
      const piece = withoutCommonEnds(before, after, gap)
      keep(search(piece) ?? [piece])
    }
  }
  return slideDown(hunks, old, fresh)
}

const charsIn = ({ offsets }: Tokens, from: number, to: number) =>
  (offsets[to] as number) - (offsets[from] as number)

function withoutCommonEnds(before: Int32Array, after: Int32Array, range: Hunk): Hunk {
  let { from, to, newFrom, newTo } = range
  while (from < to && newFrom < newTo && before[from] === after[newFrom]) {
    from++
    newFrom++
  }
  while (to > from && newTo > newFrom && before[to - 1] === after[newTo - 1]) {
    to--
    newTo--
  }
  return { from, to, newFrom, newTo }
}

/**
 * Among repeated tokens, an insertion or removal fits in several places. Always taking the last makes the same
 * change look the same in two texts, whatever else changed in them.
 */
function slideDown(hunks: Hunk[], { hashes: before, count }: Tokens, { hashes: after }: Tokens): Hunk[] {
  const slid: Hunk[] = []
  for (const [index, hunk] of hunks.entries()) {
    const limit = hunks[index + 1]?.from ?? count
    let { from, to, newFrom, newTo } = hunk
    while (
      to < limit &&
      (from === to ? after[newFrom] === after[newTo] : newFrom === newTo && before[from] === before[to])
    ) {
      from++
      to++
      newFrom++
      newTo++
    }
    const last = slid.at(-1)
    if (last && last.to === from) {
      last.to = to
      last.newTo = newTo
    } else slid.push({ from, to, newFrom, newTo })
  }
  return slid
}
