import { readLink } from '../model/link.ts'
import { relationsOf } from '../model/relations.ts'
import type { Summary } from '../model/summary.ts'
import { findById } from '../model/summary-list.ts'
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
  const named = (id?: string | null) => (id ? findById(summaries, id) : undefined)

  const links = linkKinds.flatMap((kind) => {
    const { type, starts } = LINK_KINDS[kind]
    const ends = outgoing.flatMap((link) => (starts && link.type === type && named(link.issueId)) || [])
    const origins = (incoming.get(issue.id) ?? []).flatMap((link) =>
      link.type === type && (!starts || type === 'related') ? link.from : [],
    )
    return [...new Set([...ends, ...origins])]
      .filter(({ deletedAt }) => deletedAt === null)
      .map((other) => ({ kind, other }))
  })
  return { parent: named(issue.parentId), children: children.get(issue.id) ?? [], links }
}
