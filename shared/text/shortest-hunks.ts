/** The tokens `from` up to `to` of the old list became those from `newFrom` up to `newTo` of the new one. */
export type Hunk = { from: number; to: number; newFrom: number; newTo: number }

/** Work is counted, never timed, so that every machine gives up at the same point. */
export type Budget = { steps: number }

/**
 * One row for each number of edits so far, with one cell for each number of those that are removals. A cell holds
 * how many old tokens such a path gets past. All searches share this space, since most are tiny.
 */
let reach = new Int32Array(0)

/** Passing four equal tokens costs about as much as trying one edit, so it counts as one step. */
const MATCHES_PER_STEP_LOG = 2

const rowStart = (edits: number) => (edits * (edits + 1)) / 2

/**
 * The fewest removals and insertions that make the change, by Myers's algorithm. Returns null if finding them takes
 * more than `limit` steps. The steps that it took are deducted from the budget either way.
 */
export function shortestHunks(
  before: Int32Array,
  after: Int32Array,
  within: Hunk,
  limit: number,
  budget: Budget,
): Hunk[] | null {
  const { from, newFrom } = within
  const length = within.to - from
  const newLength = within.newTo - newFrom
  // It takes at least as many edits as the lengths differ by.
  if (rowStart(Math.abs(length - newLength)) >= limit) return null
  if (reach.length < limit) reach = new Int32Array(limit)
  const cells = reach

  let steps = 0
  for (let edits = 0; steps + edits < limit; edits++) {
    const row = rowStart(edits)
    let afterRemoval = 0
    for (let removals = 0; removals <= edits && steps < limit; removals++) {
      // This is `afterEdit`, unrolled because nearly all of a diff's time is spent here.
      const afterInsertion = removals < edits ? (cells[row - edits + removals] as number) : 0
      const start = Math.max(afterInsertion, afterRemoval)
      afterRemoval = afterInsertion + 1

      const shift = edits - 2 * removals
      let at = start
      while (at < length && at + shift < newLength && before[from + at] === after[newFrom + at + shift]) at++
      steps += 1 + ((at - start) >> MATCHES_PER_STEP_LOG)
      cells[row + removals] = at
      if (at === length && at + shift === newLength) {
        budget.steps -= steps
        return traceBack(cells, edits, removals, within)
      }
    }
  }
  budget.steps -= steps
  return null
}

/** Whether the path that gets furthest reaches this cell by an insertion, and not by a removal. */
function endsInInsertion(cells: Int32Array, edits: number, removals: number) {
  if (removals === 0 || removals === edits) return removals === 0
  const above = rowStart(edits - 1) + removals
  return (cells[above - 1] as number) < (cells[above] as number)
}

/** How many old tokens that path has passed just after its last edit. */
function afterEdit(cells: Int32Array, edits: number, removals: number) {
  const above = rowStart(edits - 1) + removals
  return endsInInsertion(cells, edits, removals) ? (cells[above] as number) : (cells[above - 1] as number) + 1
}

function traceBack(cells: Int32Array, allEdits: number, allRemovals: number, within: Hunk): Hunk[] {
  const hunks: Hunk[] = []
  for (let edits = allEdits, removals = allRemovals; edits > 0; edits--) {
    const passed = afterEdit(cells, edits, removals)
    const to = within.from + passed
    const newTo = within.newFrom + passed + edits - 2 * removals
    let hunk = hunks.at(-1)
    if (hunk?.from !== to) {
      hunk = { from: to, to, newFrom: newTo, newTo }
      hunks.push(hunk)
    }
    if (endsInInsertion(cells, edits, removals)) hunk.newFrom--
    else {
      hunk.from--
      removals--
    }
  }
  return hunks.reverse()
}
