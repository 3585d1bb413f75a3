import { readLink } from '../model/link.ts'
import { relationsOf } from '../model/relations.ts'
import type { Summary } from '../model/summary.ts'
import { LINK_KINDS, type LinkKind, linkKinds, type Relative } from './relation.ts'

export type Structure = {
  /** Even if it is in the trash. */
  parent: Summary | undefined
  children: Summary[]
  /** By kind, in the order of `LINK_KINDS`. */
  links: { kind: LinkKind; other: Summary }[]
}

/** The issues around one, from whichever end holds the tie. Links and sub-issues in the trash are left out. */
export function structureOf(issue: Relative, summaries: readonly Summary[]): Structure {
  const { children, incoming } = relationsOf(summaries)
  const outgoing = issue.links?.map(readLink) ?? []
  const wanted = new Set([issue.parentId, ...outgoing.map(({ issueId }) => issueId)].filter(Boolean))
  const named = new Map(
    (wanted.size > 0 ? summaries.filter(({ id }) => wanted.has(id)) : []).map((each) => [each.id, each]),
  )

  const links = linkKinds.flatMap((kind) => {
    const { type, starts } = LINK_KINDS[kind]
    const ends = outgoing.flatMap((link) => (starts && link.type === type && named.get(link.issueId)) || [])
    const origins = (incoming.get(issue.id) ?? []).flatMap((link) =>
      link.type === type && (!starts || type === 'related') ? link.from : [],
    )
    return [...new Set([...ends, ...origins])]
      .filter(({ deletedAt }) => deletedAt === null)
      .map((other) => ({ kind, other }))
  })
  return { parent: named.get(issue.parentId ?? ''), children: children.get(issue.id) ?? [], links }
}
