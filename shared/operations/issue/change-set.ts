/** Sets merge as additions and removals (sync rule 7). Returns what really changed, or null for nothing. */
export function changeSet(current: readonly string[], add: readonly string[], remove: readonly string[]) {
  const before = [...new Set(current)]
  const removed = before.filter((item) => remove.includes(item) && !add.includes(item))
  const added = [...new Set(add)].filter((item) => !before.includes(item))
  if (added.length + removed.length === 0) return null
  return { items: [...before.filter((item) => !removed.includes(item)), ...added], added, removed }
}
