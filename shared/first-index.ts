/** Finds by halving where a sorted list begins to pass a test. Its length, if it never does. */
export function firstIndex<T>(sorted: readonly T[], passes: (item: T) => boolean, from = 0): number {
  let low = from
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1
    if (passes(sorted[middle] as T)) high = middle
    else low = middle + 1
  }
  return low
}
