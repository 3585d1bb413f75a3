import { type LinkType, readLink } from './link.ts'
import type { Summary } from './summary.ts'
import { partsOf, remembered, type SummaryList, subset } from './summary-list.ts'

const pointing = subset(({ deletedAt, parentId, links }) => deletedAt === null && (parentId || links))

/** Parents and links from their other end, by the id that they point at. Issues in the trash point at nothing. */
export const relationsOf = remembered((summaries) => {
  const children = new Map<string, Summary[]>()
  const incoming = new Map<string, { type: LinkType; from: Summary }[]>()
  for (const from of pointing(summaries)) {
    if (from.parentId) add(children, from.parentId, from)
    for (const { type, issueId } of from.links?.map(readLink) ?? []) add(incoming, issueId, { type, from })
  }
  return { children, incoming }
})

function add<T>(lists: Map<string, T[]>, key: string, item: T) {
  if (!lists.get(key)?.push(item)) lists.set(key, [item])
}

const targetsIn = remembered((part) => {
  const targets: (number | string)[] = []
  for (const { references } of part) if (references) for (const target of references) targets.push(target)
  return targets
})

/** The issues whose text refers to this one. A provisional number is not yet its own. */
export function referrersOf(summaries: SummaryList, issue: Pick<Summary, 'id' | 'number' | 'provisional'>) {
  const namesIt = (targets: (number | string)[] = []) =>
    targets.includes(issue.id) || (!issue.provisional && targets.includes(issue.number))
  return partsOf(summaries)
    .filter((part) => namesIt(targetsIn(part)))
    .flat()
    .filter(({ id, deletedAt, references }) => namesIt(references) && deletedAt === null && id !== issue.id)
}
