import type { Issue } from '../model/issue.ts'
import type { Operation } from './operation.ts'

/** Text that an owner purged: a whole issue, or one comment of it (sync rule 10). */
export type Erasure = { issueId: string; commentId?: string }

type Args = { commentId?: string; [list: string]: unknown }

export function erasureOf({ name, targetId, args }: Operation): Erasure | undefined {
  if (name === 'issue.purge') return { issueId: targetId }
  return name === 'comment.purge' ? { issueId: targetId, commentId: (args as Args).commentId } : undefined
}

/** What has been purged between two copies of an issue. */
export function erasuresBetween(before: Issue | undefined, after: Issue): Erasure[] {
  if (after.purged) return before?.purged ? [] : [{ issueId: after.id }]
  const purgedIn = (issue?: Issue) => issue?.comments.flatMap(({ id, purged }) => (purged ? id : [])) ?? []
  const earlier = new Set(purgedIn(before))
  return purgedIn(after).flatMap((commentId) =>
    earlier.has(commentId) ? [] : { issueId: after.id, commentId },
  )
}

/** The operation without the erased text: itself, a copy with less in it, or null if nothing is left. */
export function redact(operation: Operation, { issueId, commentId }: Erasure): Operation | null {
  if (operation.targetId !== issueId || erasureOf(operation)) return operation
  const args = operation.args as Args
  if (!commentId || args.commentId === commentId) return null
  return operation.name === 'issue.import'
    ? { ...operation, args: withoutComment(args, commentId) }
    : operation
}

/** Drops a comment from an issue, or from an import's arguments, with the history and conflicts that quote it. */
export function withoutComment<T extends object>(holder: T, commentId: string): T {
  const isOther = (item: { id?: string; commentId?: string }) =>
    item.id !== commentId && item.commentId !== commentId
  const lists = Object.entries(holder).filter(([key]) => ['comments', 'history', 'conflicts'].includes(key))
  return { ...holder, ...Object.fromEntries(lists.map(([key, items]) => [key, items.filter(isOther)])) }
}
