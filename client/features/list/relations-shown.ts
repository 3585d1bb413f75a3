import { relationsOf } from '#shared/model/relations.ts'
import type { Summary } from '#shared/model/summary.ts'

/** What a row says of the issues that point at its own. A closed issue is never blocked, and never blocks. */
export function relationsShown(
  issue: Summary,
  summaries: readonly Summary[],
  closedIds: ReadonlySet<string>,
) {
  const { children, incoming } = relationsOf(summaries)
  const isOpen = ({ statusId }: Summary) => !closedIds.has(statusId)
  const parts = children.get(issue.id) ?? []
  const links = isOpen(issue) ? (incoming.get(issue.id) ?? []) : []
  return {
    blocked: links.some(({ type, from }) => type === 'blocks' && isOpen(from)),
    subIssues: parts.length,
    closedSubIssues: parts.length - parts.filter(isOpen).length,
  }
}
