import { expect, test } from 'vitest'
import { context, summary } from '#shared/query/testing/sample-list.ts'
import { groupIssues } from './group-issues.ts'

const issues = [
  summary(4, { statusId: 'Shipped', labelIds: ['ui', 'defect', 'bug'], milestoneId: 'v0' }),
  summary(3, { statusId: 'Done', priority: 'low', assignees: ['name:Zoe', 'ada'] }),
  summary(2, { priority: 'urgent', labelIds: ['defect'], milestoneId: 'v1' }),
  summary(1, { priority: 'low', assignees: ['name:Zoe'] }),
]

test.each([
  ['status', ['Todo: 2,1', 'Done: 4,3']],
  ['priority', ['Urgent: 2', 'Low: 3,1', 'No priority: 4']],
  ['assignee', ['Ada Lovelace: 3', 'Zoe: 3,1', 'No assignee: 4,2']],
  ['label', ['bug: 4,2', 'ui: 4', 'No label: 3,1']],
  ['milestone', ['v1: 2', 'No milestone: 4,3,1']],
])('groups by %s, through replaced and deleted terms, with the rest last', (by, expected) => {
  const groups = groupIssues(issues, by, context.tracker)
  expect(groups.map(({ name, issues }) => `${name}: ${issues.map(({ number }) => number)}`)).toEqual(expected)
})
