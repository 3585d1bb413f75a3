import { firstIndex } from '../first-index.ts'
import type { Summary } from './summary.ts'

/**
 * A tracker's summaries by descending number. A list is never changed in place, and is joined from parts that keep
 * their identity until an issue in them changes. What is remembered for each part makes an edit cost the same in
 * a tracker of any size.
 */
export type SummaryList<T extends Summary = Summary> = readonly T[]

const joinedFrom = new WeakMap<SummaryList, SummaryList[]>()

export function joinParts<T extends Summary>(parts: SummaryList<T>[]): SummaryList<T> {
  const list = ([] as T[]).concat(...parts)
  joinedFrom.set(list, parts)
  return list
}

export const partsOf = <T extends Summary>(list: SummaryList<T>) =>
  (joinedFrom.get(list) ?? [list]) as SummaryList<T>[]

/** Works something out once for each list, or part, that it is given. */
export function remembered<T>(derive: (list: SummaryList) => T): (list: SummaryList) => T {
  const known = new WeakMap<SummaryList, T>()
  return (list) => {
    const value = known.get(list) ?? derive(list)
    known.set(list, value)
    return value
  }
}

/** A filter that reads only the parts that it has not seen. */
export function subset(test: (summary: Summary) => unknown) {
  const inPart = remembered((part) => part.filter(test))
  return remembered((list): SummaryList => ([] as Summary[]).concat(...partsOf(list).map(inPart)))
}

/** An issue that has changed is in both: as it was, and as it is. */
export function difference<T extends Summary>(before: SummaryList<T>, after: SummaryList<T>) {
  const onlyIn = (list: SummaryList<T>, other: SummaryList<T>) => {
    const shared = new Set(partsOf(other))
    return ([] as T[]).concat(...partsOf(list).filter((part) => !shared.has(part)))
  }
  const [old, fresh] = [onlyIn(before, after), onlyIn(after, before)]
  if (old.length === 0) return { added: fresh, removed: old }
  const left = new Set(old)
  return { added: fresh.filter((summary) => !left.delete(summary)), removed: [...left] }
}

const idsIn = remembered((part) => new Map(part.map((summary) => [summary.id, summary])))

export function findById(list: SummaryList, id: string): Summary | undefined {
  for (const part of partsOf(list)) {
    const found = idsIn(part).get(id)
    if (found) return found
  }
}

/** Where a granted number and a provisional one clash, the number means the granted one. */
export function findByNumber(list: SummaryList, number: number): Summary | undefined {
  const from = firstIndex(list, (summary) => summary.number <= number)
  const holders = list.slice(
    from,
    firstIndex(list, (summary) => summary.number < number),
  )
  return holders.find(({ provisional }) => !provisional) ?? holders[0]
}
