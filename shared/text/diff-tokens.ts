import { diffArrays } from 'diff'

/** The tokens `from` up to `to` of the old list became those from `newFrom` up to `newTo` of the new one. */
export type Hunk = { from: number; to: number; newFrom: number; newTo: number }

/** Work is counted, never timed, so that every machine gives up at the same point. */
export type Budget = { comparisons: number }

class BudgetSpent extends Error {}

/** Once the budget is spent, all between the first and the last difference counts as one hunk. */
export function diffTokens(before: string[], after: string[], budget: Budget): Hunk[] {
  const whole = withoutCommonEnds(before, after)
  if (whole.from === whole.to && whole.newFrom === whole.newTo) return []
  if (whole.from === whole.to || whole.newFrom === whole.newTo) return [whole]
  try {
    return slideDown(shortestHunks(before, after, whole, budget), before, after)
  } catch (error) {
    if (error instanceof BudgetSpent) return [whole]
    throw error
  }
}

function withoutCommonEnds(before: string[], after: string[]): Hunk {
  let from = 0
  let to = before.length
  let newTo = after.length
  while (from < to && from < newTo && before[from] === after[from]) from++
  while (to > from && newTo > from && before[to - 1] === after[newTo - 1]) {
    to--
    newTo--
  }
  return { from, to, newFrom: from, newTo }
}

function shortestHunks(before: string[], after: string[], within: Hunk, budget: Budget): Hunk[] {
  const parts = diffArrays(before.slice(within.from, within.to), after.slice(within.newFrom, within.newTo), {
    comparator(left, right) {
      if (budget.comparisons-- <= 0) throw new BudgetSpent()
      return left === right
    },
  })
  const hunks: Hunk[] = []
  let { from, newFrom } = within
  for (const { added, removed, count } of parts) {
    const to = added ? from : from + count
    const newTo = removed ? newFrom : newFrom + count
    if (added || removed) pushJoined(hunks, { from, to, newFrom, newTo })
    from = to
    newFrom = newTo
  }
  return hunks
}

/**
 * Among repeated tokens, an insertion or removal fits in several places. Always taking the last makes the same
 * change look the same in two texts, whatever else changed in them.
 */
function slideDown(hunks: Hunk[], before: string[], after: string[]): Hunk[] {
  const slid: Hunk[] = []
  for (const [index, hunk] of hunks.entries()) {
    const limit = hunks[index + 1]?.from ?? before.length
    let { from, to, newFrom, newTo } = hunk
    const repeats = () =>
      from === to ? after[newFrom] === after[newTo] : newFrom === newTo && before[from] === before[to]
    while (to < limit && repeats()) {
      from++
      to++
      newFrom++
      newTo++
    }
    pushJoined(slid, { from, to, newFrom, newTo })
  }
  return slid
}

function pushJoined(hunks: Hunk[], hunk: Hunk) {
  const last = hunks.at(-1)
  if (last?.to === hunk.from) Object.assign(last, { to: hunk.to, newTo: hunk.newTo })
  else hunks.push(hunk)
}
