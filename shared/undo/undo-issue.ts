import { customSlot, SHORT_FIELDS, type Slot } from '../model/history.ts'
import type { Comment, Issue } from '../model/issue.ts'
import { rankOf } from '../model/summary.ts'
import type { Intent } from '../operations/intent.ts'
import { editOf } from '../operations/issue/edit-issue.ts'
import { storedValue } from '../operations/slot.ts'

type On = { trackerId: string; issueId: string }

export const undoIssue = (on: On, before: Issue, after: Issue): Intent[] => [
  ...undoTrash(on, before, after),
  ...undoSlots(on, before, after),
  ...undoSets(on, before, after),
  ...undoAttachments(on, before, after),
  ...(before.comments === after.comments ? [] : after.comments).flatMap((comment) =>
    undoComment(
      on,
      before.comments.find(({ id }) => id === comment.id),
      comment,
    ),
  ),
  ...(rankOf(before) === rankOf(after)
    ? []
    : [{ name: 'issue.rank' as const, ...on, args: { rank: rankOf(before) } }]),
]

function undoTrash(on: On, { deletedAt, movedTo }: Issue, after: Issue): Intent[] {
  if (!deletedAt === !after.deletedAt) return []
  if (movedTo) return [{ name: 'issue.move', ...on, args: movedTo }]
  return [{ name: deletedAt ? 'issue.delete' : 'issue.restore', ...on, args: {} }]
}

function undoSlots(on: On, before: Issue, after: Issue): Intent[] {
  const custom = Object.keys({ ...before.fields, ...after.fields }).map(customSlot)
  return [...SHORT_FIELDS, 'body' as const, ...custom].flatMap((field): Intent | [] => {
    const slot: Slot = { field }
    const change = { base: storedValue(after, slot), value: storedValue(before, slot) }
    return change.base === change.value ? [] : { name: 'issue.edit', ...on, args: editOf(slot, change) }
  })
}

/** Read from the history, which names a label as it is called today even where the issue held an older id. */
function undoSets(on: On, before: Issue, after: Issue): Intent[] {
  const names = { labelled: 'issue.label', assigned: 'issue.assign', linked: 'issue.link' } as const
  return after.history
    .slice(before.history.length)
    .reverse()
    .flatMap((entry): Intent | [] =>
      'added' in entry && entry.type !== 'attached'
        ? { name: names[entry.type], ...on, args: { add: entry.removed, remove: entry.added } }
        : [],
    )
}

const undoAttachments = (on: On, before: Issue, after: Issue) =>
  (after.attachments ?? []).flatMap(({ removed, ...file }): Intent | [] => {
    const wasThere = before.attachments?.some((other) => other.id === file.id && !other.removed) ?? false
    if (wasThere === !removed) return []
    return removed
      ? { name: 'issue.attach', ...on, args: file }
      : { name: 'issue.detach', ...on, args: { id: file.id } }
  })

function undoComment(on: On, before: Comment | undefined, after: Comment): Intent[] {
  if (after.purged) return []
  const commentId = after.id
  const wasShown = before !== undefined && !before.deletedAt
  if (wasShown !== !after.deletedAt) {
    return [{ name: wasShown ? 'comment.restore' : 'comment.delete', ...on, args: { commentId } }]
  }
  if (!before || before.body === after.body) return []
  return [
    { name: 'comment.edit', ...on, args: { commentId, body: { base: after.body, value: before.body } } },
  ]
}
