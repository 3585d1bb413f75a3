import type { Issue } from '../model/issue.ts'
import { type LinkType, toLink } from '../model/link.ts'
import { findTerm } from '../model/term.ts'
import { isClosed, statusFor, type Tracker } from '../model/tracker.ts'
import type { Intent } from '../operations/intent.ts'

/** A link as one of its ends sees it. The issue at its start holds it. */
export const LINK_KINDS = {
  'blocked-by': { name: 'Blocked by', type: 'blocks', starts: false },
  blocks: { name: 'Blocks', type: 'blocks', starts: true },
  'duplicate-of': { name: 'Duplicate of', type: 'duplicate-of', starts: true },
  'duplicated-by': { name: 'Duplicated by', type: 'duplicate-of', starts: false },
  related: { name: 'Related to', type: 'related', starts: true },
} as const satisfies Record<string, { name: string; type: LinkType; starts: boolean }>

export type LinkKind = keyof typeof LINK_KINDS
export const linkKinds = Object.keys(LINK_KINDS) as LinkKind[]

/** What another issue is to this one. */
export type Relation = LinkKind | 'parent' | 'sub-issue'

export type Relative = Pick<Issue, 'id' | 'statusId' | 'parentId' | 'links'>

export const setParent = (tracker: Tracker, child: Relative, value: string | null): Intent => ({
  name: 'issue.edit',
  trackerId: tracker.id,
  issueId: child.id,
  args: { parentId: { base: child.parentId ?? null, value } },
})

/** A duplicate that is open is also closed as cancelled. */
export function relate(tracker: Tracker, issue: Relative, relation: Relation, other: Relative): Intent[] {
  if (relation === 'parent') return [setParent(tracker, issue, other.id)]
  if (relation === 'sub-issue') return [setParent(tracker, other, issue.id)]

  const { type, starts } = LINK_KINDS[relation]
  const [start, end] = starts ? [issue, other] : [other, issue]
  const on = { trackerId: tracker.id, issueId: start.id }
  const linking: Intent = { name: 'issue.link', ...on, args: { add: [toLink(type, end.id)] } }
  if (type !== 'duplicate-of' || isClosed(findTerm(tracker.statuses, start.statusId))) return [linking]
  const statusId = { base: start.statusId, value: statusFor(tracker, 'cancelled').id }
  return [{ name: 'issue.edit', ...on, args: { statusId } }, linking]
}

/** Two people can each mark the other's issue as related, so that link is removed from both ends. */
export function unlink(tracker: Tracker, issue: Relative, kind: LinkKind, other: Relative): Intent[] {
  const { type, starts } = LINK_KINDS[kind]
  const from = (start: Relative, end: Relative): Intent[] => {
    const link = toLink(type, end.id)
    return start.links?.includes(link)
      ? [{ name: 'issue.link', trackerId: tracker.id, issueId: start.id, args: { remove: [link] } }]
      : []
  }
  return [...(starts ? from(issue, other) : []), ...(!starts || type === 'related' ? from(other, issue) : [])]
}
