import type { Hunk } from './shortest-hunks.ts'

/**
 * Cuts a large change into smaller ones, as patience diff does. An anchor is a run of `run` tokens that occurs just
 * once in each text. The longest chain of anchors that keep their order counts as unchanged, and this yields the
 * gaps between them.
 */
export function* gapsBetweenAnchors(before: Int32Array, after: Int32Array, within: Hunk, run: number) {
  const keys = runKeys(before.subarray(within.from, within.to), run)
  const newKeys = runKeys(after.subarray(within.newFrom, within.newTo), run)
  const matches = uniqueMatches(keys, newKeys)

  let { from, newFrom } = within
  for (const index of longestRisingChain(matches)) {
    const to = within.from + index
    const newTo = within.newFrom + (matches[index] as number)
    if (to > from || newTo > newFrom) yield { from, to, newFrom, newTo }
    from = to + 1
    newFrom = newTo + 1
  }
  yield { from, to: within.to, newFrom, newTo: within.newTo }
}

const MULTIPLIER = 0x9e3779b1 | 0

/** A rolling hash of the run that begins at each token. */
function runKeys(hashes: Int32Array, run: number) {
  const keys = new Int32Array(Math.max(0, hashes.length - run + 1))
  let oldestWeight = 1
  for (let count = 0; count < run; count++) oldestWeight = Math.imul(oldestWeight, MULTIPLIER)
  let key = 0
  for (let at = 0; at < hashes.length; at++) {
    key = Math.imul(key + (hashes[at] as number), MULTIPLIER)
    if (at < run - 1) continue
    keys[at - run + 1] = key
    key = (key - Math.imul(hashes[at - run + 1] as number, oldestWeight)) | 0
  }
  return keys
}

const NONE = -1
const REPEATED = -2
const MAX_TABLE_BITS = 18

/**
 * For each old key, where it is among the new ones if it occurs once on each side, and otherwise a negative number.
 * A slot of the table belongs to the first key that takes it. That loses some anchors, but no text can make it slow.
 */
function uniqueMatches(keys: Int32Array, newKeys: Int32Array) {
  const bits = Math.min(MAX_TABLE_BITS, 34 - Math.clz32(keys.length))
  const owners = new Int32Array(2 ** bits).fill(NONE)
  const matches = new Int32Array(keys.length).fill(NONE)

  for (let at = 0; at < keys.length; at++) {
    const slot = (keys[at] as number) >>> (32 - bits)
    const owner = owners[slot] as number
    if (owner === NONE) owners[slot] = at
    else if (keys[owner] === keys[at]) matches[owner] = REPEATED
  }
  for (let at = 0; at < newKeys.length; at++) {
    const owner = owners[(newKeys[at] as number) >>> (32 - bits)] as number
    if (owner !== NONE && keys[owner] === newKeys[at])
      matches[owner] = matches[owner] === NONE ? at : REPEATED
  }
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
