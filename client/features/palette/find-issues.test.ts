import { expect, test } from 'vitest'
import { findIssues } from './find-issues.ts'

const statuses = [
  { id: 'open', category: 'todo' },
  { id: 'done', category: 'done' },
]
const source = (id, ...issues) => ({
  tracker: { id, statuses },
  summaries: issues.map((issue, index) => ({
    number: index + 1,
    statusId: 'open',
    deletedAt: null,
    updatedAt: 0,
    ...issue,
  })),
})
const find = (sources, search, limit = 9) =>
  findIssues(sources, search, limit, 'here').map(({ tracker, issue }) => `${tracker.id}#${issue.number}`)

test('a whole title beats a phrase, which beats scattered words, which beat parts of words', () => {
  const titles = ['Reopen profiles', 'File will not open', 'Cannot open file', 'Ópen File', 'Open door']
  const here = source('here', ...titles.map((title) => ({ title })))
  expect(find([here], ' open  file')).toEqual(['here#4', 'here#3', 'here#2', 'here#1'])
  expect(find([here], 'open file', 2)).toEqual(['here#4', 'here#3'])
})

test('a whole word beats the start of a longer one', () => {
  expect(find([source('here', { title: 'Settle it' }, { title: 'Settings to set' })], 'set')).toEqual([
    'here#2',
    'here#1',
  ])
})

test('equal matches go by tracker, then state, then the last update, and the trash is left out', () => {
  const title = 'Crash'
  const here = source(
    'here',
    { title, statusId: 'done', updatedAt: 9 },
    { title },
    { title, updatedAt: 5 },
    { title, deletedAt: 1 },
  )
  expect(find([source('there', { title }), here], 'crash')).toEqual(['here#3', 'here#2', 'here#1', 'there#1'])
})

test.each(['#2', '2'])('%s finds that number in every tracker before titles that hold it', (search) => {
  const issues = [{ title: 'Like #2' }, { title: 'Second' }]
  expect(find([source('there', ...issues), source('here', ...issues)], search)).toEqual([
    'here#2',
    'there#2',
    'here#1',
    'there#1',
  ])
})
