import { type LinkType, readLink } from './link.ts'
import type { Summary } from './summary.ts'

type Relations = {
  children: ReadonlyMap<string, Summary[]>
  incoming: ReadonlyMap<string, { type: LinkType; from: Summary }[]>
}

const known = new WeakMap<readonly Summary[], Relations>()

/** Parents and links from their other end, by the id that they point at. Issues in the trash point at nothing. */
export function relationsOf(summaries: readonly Summary[]): Relations {
  const relations = known.get(summaries) ?? collect(summaries)
  known.set(summaries, relations)
  return relations
}

function collect(summaries: readonly Summary[]): Relations {
  const children = new Map<string, Summary[]>()
  const incoming = new Map<string, { type: LinkType; from: Summary }[]>()
  for (const from of summaries) {
    if (from.deletedAt !== null) continue
    if (from.parentId) add(children, from.parentId, from)
    for (const { type, issueId } of from.links?.map(readLink) ?? []) add(incoming, issueId, { type, from })
  }
  return { children, incoming }
}

function add<T>(lists: Map<string, T[]>, key: string, item: T) {
  if (!lists.get(key)?.push(item)) lists.set(key, [item])
}

/** The issues whose text refers to this one. A provisional number is not yet its own. */
export const referrersOf = (
  summaries: readonly Summary[],
  issue: Pick<Summary, 'id' | 'number' | 'provisional'>,
) =>
  summaries.filter(
    ({ id, deletedAt, references }) =>
      references?.some((target) => target === issue.id || (target === issue.number && !issue.provisional)) &&
      deletedAt === null &&
      id !== issue.id,
  )
