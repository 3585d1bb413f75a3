import type { Hunk } from './shortest-hunks.ts'

/**
 * Cuts a large change into smaller ones, as patience diff does. An anchor is a run of `run` tokens that occurs just
 * once in each text. The longest chain of anchors that keep their order counts as unchanged, and this yields the
 * gaps between them.
 */
export function* gapsBetweenAnchors(before: Int32Array, after: Int32Array, within: Hunk, run: number) {
  const mask = 2 ** (32 - Math.clz32((within.to - within.from) / SAMPLED_RUNS)) - 1
  const runs = sampleRuns(before, within.from, within.to, run, mask)
  const matches = uniqueMatches(runs, sampleRuns(after, within.newFrom, within.newTo, run, mask))

  let { from, newFrom } = within
  for (const index of longestRisingChain(matches)) {
    const to = runs.starts[index] as number
    const newTo = matches[index] as number
    if (to > from || newTo > newFrom) yield { from, to, newFrom, newTo }
    from = to + 1
    newFrom = newTo + 1
  }
  yield { from, to: within.to, newFrom, newTo: within.newTo }
}

/** A long text needs no anchor at every token, so only about this many of its runs are tried. */
const SAMPLED_RUNS = 8192
const MULTIPLIER = 0x9e3779b1 | 0

type Runs = { keys: number[]; starts: number[] }

/** The runs whose rolling hash has none of the bits of `mask`. Equal runs are thus chosen alike in both texts. */
function sampleRuns(hashes: Int32Array, from: number, to: number, run: number, mask: number): Runs {
  const runs: Runs = { keys: [], starts: [] }
  let oldestWeight = 1
  for (let count = 0; count < run; count++) oldestWeight = Math.imul(oldestWeight, MULTIPLIER)
  let hash = 0
  for (let at = from; at < to && runs.keys.length < 8 * SAMPLED_RUNS; at++) {
    hash = Math.imul(hash + (hashes[at] as number), MULTIPLIER)
    const start = at - run + 1
    if (start < from) continue
    // The high bits of a product are its best mixed.
    const key = hash >>> 2
    if (((key >>> 20) & mask) === 0) {
      runs.keys.push(key)
      runs.starts.push(start)
    }
    hash = (hash - Math.imul(hashes[start] as number, oldestWeight)) | 0
  }
  return runs
}

const NONE = -1
const REPEATED = -2

/**
 * For each old run, where it starts in the new text if it occurs once on each side, and otherwise a negative number.
 * A slot of the table belongs to the first key that takes it. That loses a few anchors, but no text can make it slow.
 */
function uniqueMatches({ keys }: Runs, fresh: Runs) {
  const owners = new Int32Array(4 * keys.length + 1).fill(NONE)
  const matches = new Int32Array(keys.length).fill(NONE)
  keys.forEach((key, index) => {
    const owner = owners[key % owners.length] as number
    if (owner === NONE) owners[key % owners.length] = index
    else if (keys[owner] === key) matches[owner] = REPEATED
  })
  fresh.keys.forEach((key, index) => {
    const owner = owners[key % owners.length] as number
    if (owner === NONE || keys[owner] !== key) return
    matches[owner] = matches[owner] === NONE ? (fresh.starts[index] as number) : REPEATED
  })
  return matches
}

/** The indexes of the longest rising sequence among the values that are not negative. */
function longestRisingChain(values: Int32Array) {
  const previous = new Int32Array(values.length)
  /** For each length, the index at which the chain with the lowest last value ends. */
  const ends = new Int32Array(values.length)
  let length = 0
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as number
    if (value < 0) continue
    let low = length > 0 && (values[ends[length - 1] as number] as number) < value ? length : 0
    for (let high = length; low < high; ) {
      const middle = (low + high) >> 1
      if ((values[ends[middle] as number] as number) < value) low = middle + 1
      else high = middle
    }
    if (low > 0) previous[at] = ends[low - 1] as number
    ends[low] = at
    if (low === length) length++
  }
  for (let place = length - 1; place > 0; place--) ends[place - 1] = previous[ends[place] as number] as number
  return ends.subarray(0, length)
}
