import { expect, test } from 'vitest'
import { changedValues } from './changed-values.ts'

const change = { base: 'a', value: 'b' }
const onIssue = (name, args = {}, issueId = 'one') => ({ name, trackerId: 't', issueId, args })
const onTracker = (name, args) => ({ name, trackerId: 't', args })
const overlap = (a, b) => changedValues(a).some((key) => changedValues(b).includes(key))

test.each([
  [onIssue('issue.delete'), onIssue('issue.restore')],
  [onIssue('issue.label', { add: ['bug'] }), onIssue('issue.label', { remove: ['bug'] })],
  [onIssue('issue.edit', { fields: { f: change } }), onIssue('issue.edit', { fields: { f: change } })],
  [onIssue('comment.delete', { commentId: 'c' }), onIssue('comment.restore', { commentId: 'c' })],
  [
    onTracker('label.edit', { id: 'l', deleted: change }),
    onTracker('label.edit', { id: 'l', deleted: change }),
  ],
])('$name overlaps a later change to the same value', (a, b) => {
  expect(overlap(a, b)).toBe(true)
})

test.each([
  [onIssue('issue.delete'), onIssue('issue.delete', {}, 'two')],
  [onIssue('issue.label', { add: ['bug'] }), onIssue('issue.label', { add: ['ui'] })],
  [onIssue('issue.edit', { fields: { f: change } }), onIssue('issue.edit', { fields: { g: change } })],
  [onIssue('comment.delete', { commentId: 'c' }), onIssue('comment.delete', { commentId: 'd' })],
  [
    onTracker('label.edit', { id: 'l', deleted: change }),
    onTracker('label.edit', { id: 'm', deleted: change }),
  ],
])('$name is independent of a change to another value', (a, b) => {
  expect(overlap(a, b)).toBe(false)
})
