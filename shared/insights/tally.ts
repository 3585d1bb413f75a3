/** How many of the items have each key. */
export function tally<T, Key>(items: readonly T[], keyOf: (item: T) => Key): (key: Key) => number {
  const counts = new Map<Key, number>()
  for (const item of items) {
    const key = keyOf(item)
    counts.set(key, (counts.get(key) ?? 0) + 1)
  }
  return (key) => counts.get(key) ?? 0
}
