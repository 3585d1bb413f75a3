import { expect, test } from 'vitest'
import { suggestIssues, suggestPeople } from './suggest.ts'

const issue = (number, title, more = {}) => ({
  id: `id-${number}`,
  number,
  title,
  author: 'name:Adam',
  assignees: [],
  commenters: [],
  ...more,
})
const texts = (suggestions) => suggestions.map(({ text }) => text)

test('members come before people with no account, and former members not at all', () => {
  const members = [
    { id: 'me', name: 'Ada O’Neil', role: 'owner' },
    { id: 'b', name: 'Nadá', role: 'viewer' },
    { id: 'c', name: 'Adele', role: null },
    { id: 'd', name: '🙂', role: 'editor' },
  ]
  const offered = (query) => texts(suggestPeople(query, members, 'me', [issue(1, 'One')]))
  expect(offered('')).toEqual(['@nada', '@adaoneil', '@adam'])
  expect(offered('Ad')).toEqual(['@adaoneil', '@nada', '@adam'])
})

test('issues are found by number or by words in any order, and a contested number gives way to the id', () => {
  const issues = [
    issue(120, 'Café battery drain', { id: 'mine', provisional: true }),
    issue(120, 'Maps'),
    issue(13, 'Battery', { deletedAt: 1 }),
    issue(12, 'Battery icon'),
  ]
  expect(texts(suggestIssues('12', issues))).toEqual(['#12', '#mine', '#120'])
  expect(texts(suggestIssues('batt', issues))).toEqual(['#mine', '#12'])
  expect(texts(suggestIssues('drain cafe', issues))).toEqual(['#mine'])
})
