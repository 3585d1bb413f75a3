import { expect, test } from 'vitest'
import { toLink } from '../model/link.ts'
import { liveTerms } from '../model/term.ts'
import { createDesk, EDITOR, newId } from '../operations/testing/desk.ts'
import { undoIntents } from './undo-intents.ts'

const [id, other] = [newId(), newId()]
const color = '#123456'

/** What a reader sees, apart from the history. */
const shown = ({ issue, tracker }) => ({
  issue: [
    issue.title,
    issue.body,
    issue.statusId,
    issue.closedAt,
    issue.labelIds,
    issue.deletedAt,
    issue.movedTo,
  ],
  more: [issue.parentId ?? null, issue.links ?? [], issue.fields ?? {}, issue.rank ?? issue.number],
  files: (issue.attachments ?? []).filter(({ removed }) => !removed),
  comments: issue.comments.filter(({ deletedAt }) => !deletedAt).map(({ body }) => body),
  tracker: [tracker.name, tracker.deletedAt, tracker.members],
  terms: [tracker.statuses, tracker.labels].map((terms) => liveTerms(terms).map(({ name }) => name)),
})

function runAndUndo(desk, name, args) {
  const { issue, tracker } = desk
  const after = desk.run(name, args)
  const intents = undoIntents(desk.trackerId, after.kind === 'issue' ? issue : tracker, after)
  return () => {
    for (const intent of intents) desk.run(intent.name, intent.args)
  }
}

test.each([
  ['issue.edit', (desk) => ({ statusId: { base: desk.status('Todo'), value: desk.status('Done') } })],
  [
    'issue.edit',
    ({ issue }) => ({ body: { base: issue.body, value: '' }, parentId: { base: null, value: other } }),
  ],
  ['issue.edit', () => ({ fields: { [id]: { base: null, value: 'large' } } })],
  ['issue.label', () => ({ add: [id] })],
  ['issue.link', () => ({ add: [toLink('blocks', other)] })],
  ['issue.rank', () => ({ rank: 0.5 })],
  ['issue.attach', () => ({ id, name: 'a', type: '', bytes: 1 })],
  ['issue.delete', () => ({})],
  ['issue.move', () => ({ trackerId: other, issueId: other })],
  ['comment.add', () => ({ commentId: other, body: 'again' })],
  ['comment.edit', () => ({ commentId: id, body: { base: 'said', value: 'unsaid' } })],
  ['comment.delete', () => ({ commentId: id })],
  ['label.create', () => ({ id: other, name: 'ui', color })],
  ['label.edit', () => ({ id, name: { base: 'bug', value: 'fault' } })],
  ['label.edit', () => ({ id, deleted: { base: false, value: true } })],
  ['status.create', () => ({ id, name: 'Review', color, category: 'started' })],
  ['status.delete', (desk) => ({ statusId: desk.status('Todo'), replacementId: desk.status('Backlog') })],
  ['member.set-role', () => ({ memberId: EDITOR.id, base: 'editor', value: 'viewer' })],
  ['tracker.rename', () => ({ base: 'Desk', value: 'Table' })],
  ['tracker.delete', () => ({})],
])('%s can be undone (%#)', (name, args) => {
  const desk = createDesk()
  desk.run('label.create', { id, name: 'bug', color })
  desk.run('field.create', { id, name: 'Size', type: 'text' })
  desk.run('comment.add', { commentId: id, body: 'said' })
  const before = shown(desk)

  const undo = runAndUndo(desk, name, args(desk))
  expect(shown(desk)).not.toEqual(before)
  undo()
  expect(shown(desk)).toEqual(before)
})

test('rule 7: an undo does not overwrite what someone did meanwhile', () => {
  const desk = createDesk()
  const undo = runAndUndo(desk, 'issue.edit', { priority: { base: 'none', value: 'low' } })
  desk.run('issue.edit', { priority: { base: 'low', value: 'urgent' } }, EDITOR)
  undo()
  expect(desk.issue).toMatchObject({ priority: 'urgent', conflicts: [{ value: 'none' }] })
})
