import { expect, test } from 'vitest'
import { effectsOf } from './effects.ts'
import { createDesk, EDITOR, newId, OWNER, VIEWER } from './testing/desk.ts'

function effectsOfRunning(desk, ...run) {
  const before = desk.issue
  return effectsOf(before, desk.run(...run))
}

test('a new issue names its assignees, and each handle that it mentions outside code', () => {
  const { issue } = createDesk({ body: '@viewer @Viewer `@owner`', assignees: [EDITOR.id] })
  expect(effectsOf(undefined, issue)).toEqual({ created: true, assigned: [EDITOR.id], mentioned: ['viewer'] })
})

test('an edit names only the fields, assignees and mentions that are new', () => {
  const desk = createDesk({ body: '@viewer', assignees: [EDITOR.id] })
  const edit = {
    body: { base: '@viewer', value: '@viewer @editor' },
    priority: { base: 'none', value: 'high' },
  }
  expect(effectsOfRunning(desk, 'issue.edit', edit)).toEqual({
    fields: ['body', 'priority'],
    mentioned: ['editor'],
  })
  expect(effectsOfRunning(desk, 'issue.assign', { add: [EDITOR.id, VIEWER.id], remove: [] })).toEqual({
    fields: ['assignees'],
    assigned: [VIEWER.id],
  })
})

test('an edit that ends as a conflict has changed no text', () => {
  const edit = { title: { base: 'something else', value: 'mine' } }
  expect(effectsOfRunning(createDesk(), 'issue.edit', edit)).toEqual({ fields: ['conflicts'] })
})

test('a custom field is named by its id', () => {
  const { issue } = createDesk()
  const before = { ...issue, fields: { kept: '1', cleared: '2' } }
  expect(effectsOf(before, { ...issue, fields: { kept: '1', set: '3' } }).fields).toEqual([
    'custom:cleared',
    'custom:set',
  ])
})

test('each change to a comment is named with its id', () => {
  const [desk, commentId] = [createDesk(), newId()]
  const run = (name, args = {}) => effectsOfRunning(desk, name, { commentId, ...args }).comments
  const comment = { id: commentId, reporter: 'to' }
  expect(run('comment.reply', { body: '@editor' })).toEqual([
    { ...comment, change: 'added', mentioned: ['editor'] },
  ])
  expect(run('comment.edit', { body: { base: '@editor', value: '@editor @viewer' } })).toEqual([
    { ...comment, change: 'edited', mentioned: ['viewer'] },
  ])
  expect(run('comment.delete')).toEqual([{ ...comment, change: 'deleted' }])
  expect(run('comment.restore')).toEqual([{ ...comment, change: 'restored' }])
  expect(run('comment.purge')).toEqual([{ id: commentId, change: 'purged' }])
})

test('an import lists none of its comments, assignees or mentions', () => {
  const desk = createDesk()
  const comment = () => ({ id: newId(), author: OWNER.id, body: '@editor', createdAt: 1 })
  const args = {
    number: 1,
    title: 'Old',
    body: '@editor',
    assignees: [EDITOR.id],
    author: OWNER.id,
    createdAt: 1,
  }
  const importOne = () =>
    effectsOfRunning(desk, 'issue.import', {
      ...args,
      source: { tool: 'x', key: 'x' },
      comments: [comment()],
    })
  desk.issue = undefined
  expect(importOne()).toEqual({ created: true, imported: true })
  expect(importOne()).toEqual({ imported: true })
})

test('one more comment reads none of the 5,000 before it, and a copy of an issue has no effects', () => {
  const { issue } = createDesk()
  let reads = 0
  const counted = (comment) => new Proxy(comment, { get: (target, key) => ++reads && target[key] })
  const comments = Array.from({ length: 5000 }, () => counted({ id: newId(), body: '@editor' }))
  const after = { ...issue, comments: [...comments, { id: 'new', body: 'Hello' }] }
  expect(effectsOf({ ...issue, comments }, after)).toEqual({ comments: [{ id: 'new', change: 'added' }] })
  expect(reads).toBe(0)
  expect(effectsOf(after, JSON.parse(JSON.stringify(after)))).toEqual({})
})
