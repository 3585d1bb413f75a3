import type { Doc } from '../model/doc.ts'
import { emptyPersonal } from '../model/personal.ts'
import type { Intent } from '../operations/intent.ts'
import { undoIssue } from './undo-issue.ts'
import { undoPersonal, undoTracker } from './undo-settings.ts'

/**
 * Ordinary intents that take a record back from `after` to `before`. They carry the values that they start from,
 * so they never overwrite what someone has done since (sync rule 7). A purge has none.
 */
export function undoIntents(streamId: string, before: Doc | null, after: Doc): Intent[] {
  if (after.kind === 'personal')
    return undoPersonal((before as typeof after | null) ?? emptyPersonal(after.id), after)
  if (after.purged) return []
  if (after.kind === 'tracker') {
    return before
      ? undoTracker(before as typeof after, after)
      : [{ name: 'tracker.delete', trackerId: after.id, args: {} }]
  }
  const on = { trackerId: streamId, issueId: after.id }
  return before ? undoIssue(on, before as typeof after, after) : [{ name: 'issue.delete', ...on, args: {} }]
}
