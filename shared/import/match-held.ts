import { groupBy } from '../group-by.ts'
import { deriveId } from './derive-id.ts'
import type { ImportData, SourceIssue } from './neutral.ts'
import type { HeldIssues } from './place-issues.ts'
import { isSameIssue, MOST_RIVALS } from './same-issue.ts'

/** An archive's issues keep their ids, which follow the `#` of their keys. */
const idFor = (trackerId: string, { tool, archive }: ImportData, ...names: string[]) =>
  archive ? (names[0] ?? '').slice(1) : deriveId(trackerId, tool, ...names)

/**
 * Gives a function from a key to its issue's id: that of the tracker's issue, if it is the same one, or else a new
 * one. A key that is not in the files has an id only if an earlier import brought exactly one such issue.
 */
export function matchHeld(data: ImportData, trackerId: string, held: HeldIssues) {
  const ids = new Map(
    data.issues.map(({ key, traits }) => [
      key,
      idFor(trackerId, data, ...(traits ? [traits.name, traits.mark] : [key])),
    ]),
  )
  const claimed = new Set(ids.values())
  const unclaimed = [...held].flatMap(([id, issue]) => (claimed.has(id) ? [] : { id, ...issue }))
  const nameOf = ({ source }: (typeof unclaimed)[number]) =>
    source?.tool === data.tool ? source.key.replace(/ \(\d+\)$/, '') : undefined
  const [byName, byNumber] = [groupBy(unclaimed, nameOf), groupBy(unclaimed, ({ number }) => number)]

  /** The tracker's copy of an issue that has changed at its source, or that came from this very tracker. */
  function earlierCopy(issue: SourceIssue) {
    if (!issue.traits) return undefined
    const { kind, name, mark } = issue.traits
    const named = byName.get(name) ?? []
    if (kind === 'content') return named.pop()?.id

    // A file without dates left the time of its import, which tells nothing.
    const undated = idFor(trackerId, data, name, mark.replace(/[^\n]*$/, ''))
    const isRowNumber = kind === 'row number'
    const numbered = (isRowNumber && !issue.unnumbered && byNumber.get(issue.number)) || []
    return [...named.slice(0, MOST_RIVALS), ...numbered].find(
      (other) => !claimed.has(other.id) && (other.id === undated || isSameIssue(issue, other, isRowNumber)),
    )?.id
  }
  for (const issue of unclaimed.length > 0 ? data.issues : []) {
    const id = held.has(ids.get(issue.key) ?? '') ? undefined : earlierCopy(issue)
    if (!id) continue
    ids.set(issue.key, id)
    claimed.add(id)
  }

  return (key: string): string | undefined => {
    if (ids.has(key)) return ids.get(key)
    const id = idFor(trackerId, data, key)
    const [only, rival] = byName.get(key) ?? []
    return held.has(id) ? id : rival ? undefined : only?.id
  }
}
