import { groupBy } from '../group-by.ts'
import type { Summary } from '../model/summary.ts'
import { LINK_KINDS, type Relation, type Relative } from './relation.ts'
import { structureOf } from './structure-of.ts'

/** The ids that cannot take this relation to the issue: its own, those that have it, and those that would make a loop. */
export function ruledOut(issue: Relative, relation: Relation, summaries: readonly Summary[]): Set<string> {
  const { parent, children, links } = structureOf(issue, summaries)
  // A loop can also run through the trash.
  const nested = () => summaries.filter(({ parentId }) => parentId)

  if (relation === 'parent') {
    const below = groupBy(nested(), ({ parentId }) => parentId)
    const descendants = reach(issue.id, (id) => below.get(id)?.map((child) => child.id))
    return parent ? descendants.add(parent.id) : descendants
  }
  if (relation === 'sub-issue') {
    const above = new Map(nested().map(({ id, parentId }) => [id, parentId ? [parentId] : []]))
    return new Set([...reach(issue.id, (id) => above.get(id)), ...children.map(({ id }) => id)])
  }
  const linked = links.filter(({ kind }) => LINK_KINDS[kind].type === LINK_KINDS[relation].type)
  return new Set([issue.id, ...linked.map(({ other }) => other.id)])
}

/** It ends even on a loop, which a device holds until the server has refused one of its edits. */
function reach(start: string, next: (id: string) => string[] | undefined) {
  const reached = new Set([start])
  for (const id of reached) for (const other of next(id) ?? []) reached.add(other)
  return reached
}
