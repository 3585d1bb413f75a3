import { type HistoryEntry, sameSlot } from '../model/history.ts'
import type { Comment } from '../model/issue.ts'
import type { Intent } from '../operations/intent.ts'
import type { NewIssue } from '../operations/issue/new-issue.ts'
import { editEntries } from '../operations/slot.ts'
import { structureOf } from '../structure/structure-of.ts'
import { countChanges } from './late-changes.ts'
import { type Move, ownsDestination, personThere } from './move.ts'
import { moveHistory } from './move-history.ts'
import { moveTerms } from './move-terms.ts'
import { fenced, moveText } from './move-text.ts'
import { creditFor, originNote } from './origin-note.ts'

export type MovePlan = ReturnType<typeof planMove>

/** A move is a copy in the destination, and then a pointer on the original. Conflicts must be settled first. */
export function planMove(move: Move) {
  const { issue, from, to } = move
  const { values, intents, ...terms } = moveTerms(move)
  const structure = structureOf(issue, from.summaries)
  const files = issue.attachments?.filter(({ removed }) => !removed) ?? []
  const isReporters =
    issue.report && !issue.history.some((entry) => entry.type === 'edited' && !entry.commentId)
  const description = isReporters ? fenced(issue.body) : moveText(move, issue.body)

  const copy: NewIssue = {
    ...values,
    number: to.number,
    title: issue.title,
    body: [originNote(move, structure, terms.homeless), description].filter(Boolean).join('\n\n'),
    priority: issue.priority,
    dueOn: issue.dueOn,
    assignees: issue.assignees.map((person) => personThere(move, person)),
    ...(files.length > 0 && { attachments: files }),
  }
  const comments = issue.comments.map(({ reporter, ...comment }) => ({
    ...comment,
    body: reporter === 'from' ? fenced(comment.body) : moveText(move, comment.body),
  }))
  const keepsHistory = ownsDestination(move)
  const movedTo = { trackerId: to.tracker.id, issueId: to.issueId, changeCount: countChanges(issue) }
  const leave: Intent = { name: 'issue.move', trackerId: from.tracker.id, issueId: issue.id, args: movedTo }

  return {
    ...terms,
    /** Its parent, sub-issues and links, which cannot cross trackers. */
    structure,
    keepsHistory,
    arrive: [...intents, ...(keepsHistory ? importCopy : createCopy)(move, copy, comments)],
    leave,
  }
}

function importCopy(move: Move, copy: NewIssue, comments: Comment[]): Intent[] {
  const { issue, from, to } = move
  const args = {
    ...copy,
    source: { tool: 'Cairn', key: `${from.tracker.id}/${issue.id}` },
    author: personThere(move, issue.author),
    createdAt: issue.createdAt,
    updatedAt: move.at,
    closedAt: issue.closedAt,
    comments: comments.map((comment) => ({ ...comment, author: personThere(move, comment.author) })),
    history: [
      ...moveHistory(move),
      ...rewriting(move, undefined, issue.body, copy.body),
      ...issue.comments.flatMap(({ id, body }, index) => rewriting(move, id, body, comments[index]?.body)),
    ],
  }
  return [{ name: 'issue.import', trackerId: to.tracker.id, issueId: to.issueId, args }]
}

/** A settled conflict is shown against the text of its day, which is found by reverting every later change. */
function rewriting(move: Move, commentId: string | undefined, before: string, after = ''): HistoryEntry[] {
  const isNeeded = (entry: HistoryEntry) =>
    entry.type === 'set-aside' && sameSlot(entry, { field: 'body', commentId })
  if (before === after || !move.issue.history.some(isNeeded)) return []
  const stamp = { operationId: move.newId(), by: move.to.actorId, at: move.at }
  return editEntries(stamp, commentId, before, after)
}

/** Only an owner's import may carry other authors (sync rule 3), so an editor's copy credits them in its text. */
function createCopy(move: Move, copy: NewIssue, comments: Comment[]): Intent[] {
  const on = { trackerId: move.to.tracker.id, issueId: move.to.issueId }
  const adding = (comment: Comment): Intent => ({
    name: 'comment.add',
    ...on,
    args: { commentId: comment.id, body: `_Written by ${creditFor(move, comment)}:_\n\n${comment.body}` },
  })
  return [
    { name: 'issue.create', ...on, args: copy },
    ...comments.filter(({ deletedAt }) => !deletedAt).map(adding),
  ]
}
