import type { HistoryEntry } from '../model/history.ts'
import type { Issue } from '../model/issue.ts'

const isAboutTrash = (entry: HistoryEntry) =>
  (entry.type === 'moved' || entry.type === 'deleted' || entry.type === 'restored') && !entry.commentId

/** Grows with every comment and edit, but not with a move or its undoing. */
export const countChanges = ({ comments, conflicts, history }: Issue) =>
  comments.length + conflicts.length + history.filter((entry) => !isAboutTrash(entry)).length

/** Whether an original holds work that its mover had not seen, whichever of the two reached the server first. */
export const hasLateChanges = (issue: Issue) =>
  countChanges(issue) > (issue.movedTo?.changeCount ?? Number.POSITIVE_INFINITY)
