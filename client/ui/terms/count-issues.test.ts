import { expect, test } from 'vitest'
import { countIssues } from './count-issues.ts'

test('a term counts each issue once, with those of the terms it replaced and without the trash', () => {
  const tracker = {
    statuses: [{ id: 'todo' }, { id: 'done', category: 'done' }, { id: 'shipped', replacedBy: 'done' }],
    labels: [{ id: 'bug' }, { id: 'twin', replacedBy: 'bug' }, { id: 'idle' }],
  }
  const summaries = [
    { id: '1', statusId: 'todo', labelIds: ['bug', 'twin'], deletedAt: null },
    { id: '2', statusId: 'shipped', labelIds: ['twin', 'unknown'], deletedAt: null },
    { id: '3', statusId: 'todo', labelIds: ['bug', 'idle'], deletedAt: 1 },
  ]
  const tallyOf = countIssues(tracker, 'label', summaries)
  expect(tallyOf({ id: 'bug' })).toMatchObject({ all: 2, closed: 1 })
  expect(tallyOf({ id: 'idle' })).toMatchObject({ all: 0, closed: 0 })
})
