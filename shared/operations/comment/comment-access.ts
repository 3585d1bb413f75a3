import type { Comment, Issue } from '../../model/issue.ts'
import { hasRole, type PersonId, roleOf } from '../../model/person.ts'
import type { Tracker } from '../../model/tracker.ts'
import type { IssueContext } from '../definition.ts'
import { missing, purged, Refusal } from '../problem.ts'

export function requireComment(issue: Issue, commentId: string): Comment {
  const comment = issue.comments.find(({ id }) => id === commentId)
  if (!comment) throw missing('comment')
  if (comment.purged) throw purged('comment')
  return comment
}

export function mayChangeComment(tracker: Tracker, comment: Comment, person: PersonId): boolean {
  const role = roleOf(tracker.members, person)
  return role === 'owner' || (hasRole(role, 'editor') && comment.author === person && !comment.imported)
}

export function requireOwnComment(
  issue: Issue,
  commentId: string,
  { tracker, actor }: IssueContext,
): Comment {
  const comment = requireComment(issue, commentId)
  if (mayChangeComment(tracker, comment, actor.id)) return comment
  throw new Refusal('forbidden', 'Only its author or an owner can change a comment.')
}

export const withComment = (issue: Issue, comment: Comment): Issue => ({
  ...issue,
  comments: issue.comments.map((other) => (other.id === comment.id ? comment : other)),
})
