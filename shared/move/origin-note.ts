import { dayAt } from '../model/day.ts'
import { personName } from '../model/person.ts'
import type { Summary } from '../model/summary.ts'
import { LINK_KINDS, linkKinds } from '../structure/relation.ts'
import type { Structure } from '../structure/structure-of.ts'
import { type Move, ownsDestination } from './move.ts'
import { inert, linkBack } from './move-text.ts'

const NAMED_ISSUES = 20

/** Added to a moved issue's address, it shows the original instead of leading to the copy. */
export const SHOW_ORIGINAL = '?original'

/** Who wrote a text and when, for a copy that has to be made under the mover's name. */
export const creditFor = ({ from }: Move, { author, createdAt }: { author: string; createdAt: number }) =>
  `${inert(personName(from.tracker.members, author))} on ${dayAt(createdAt)}`

/** The quote that opens the copy's description: where it came from, and what could not come with it. */
export function originNote(move: Move, structure: Structure, homeless: { name: string; value: string }[]) {
  const { parent, children, links } = structure
  function list(name: string, issues: Summary[]) {
    if (issues.length === 0) return []
    const named = issues.slice(0, NAMED_ISSUES).map((issue) => linkBack(move, issue))
    const more = issues.length - named.length
    return `${name}: ${named.join(', ')}${more > 0 ? ` and ${more} more` : ''}`
  }
  const credit = ownsDestination(move) ? '' : `, opened by ${creditFor(move, move.issue)}`
  const lines = [
    `Moved from ${linkBack(move, move.issue, SHOW_ORIGINAL)}${credit}.`,
    homeless.map(({ name, value }) => inert(`${name}: ${value}`)),
    list('Parent', parent ? [parent] : []),
    list('Sub-issues', children),
    linkKinds.flatMap((kind) =>
      list(
        LINK_KINDS[kind].name,
        links.flatMap((link) => (link.kind === kind ? link.other : [])),
      ),
    ),
  ]
  return `> ${lines.flat().join('\n> ')}`
}
