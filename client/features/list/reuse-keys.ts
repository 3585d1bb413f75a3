export type Keys = ReadonlyMap<string, number>

/**
 * A React key for each id. One that `owns` its key keeps it. Each other takes over a key that stood between the same
 * two owners, so that its element is rewritten where it is: several times faster than making a new one.
 */
export function reuseKeys(before: Keys, ids: string[], owns: (id: string) => boolean): Keys {
  const old = [...before.keys()]
  let fresh = Math.max(-1, ...before.values()) + 1
  let next = 0

  function keyFor(id: string) {
    const isOwn = owns(id) && before.has(id)
    if (isOwn) next = Math.max(next, old.indexOf(id) + 1)
    const spare = old[next]
    if (isOwn || spare === undefined || owns(spare)) return isOwn ? before.get(id) : undefined
    next++
    return before.get(spare)
  }
  return new Map(ids.map((id) => [id, keyFor(id) ?? fresh++]))
}
