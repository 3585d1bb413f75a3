import type { Issue } from '../model/issue.ts'
import type { Intent } from '../operations/intent.ts'

/**
 * What to purge from a moved issue's original when its copy is purged, or one comment of the copy. A comment keeps its
 * id in a move. Undefined if the original does not hold the text, or has been restored as an issue of its own.
 */
export function purgeOfOriginal(trackerId: string, original: Issue, commentId?: string): Intent | undefined {
  if (!original.movedTo) return undefined
  const on = { trackerId, issueId: original.id }
  if (!commentId) return { name: 'issue.purge', ...on, args: { number: original.number } }
  const holdsIt = original.comments.some(({ id, purged }) => id === commentId && !purged)
  return holdsIt ? { name: 'comment.purge', ...on, args: { commentId } } : undefined
}
