import { expect, test } from 'vitest'
import { context, summary } from '#shared/query/testing/sample-list.ts'
import { alteredBy, intentOf, tally } from './bulk-change.ts'

const { tracker } = context
const issues = [
  summary(1, { statusId: 'Shipped', labelIds: ['defect', 'bug'], milestoneId: 'v0' }),
  summary(2, {
    labelIds: ['bug', 'ui'],
    milestoneId: 'v1',
    priority: 'high',
    assignees: ['ada'],
    dueAt: Date.UTC(2026, 2, 31),
  }),
  summary(3, { statusId: 'Done', labelIds: ['defect'], deletedAt: 1 }),
]

test('a label is on all or on some, under the name that it has today', () => {
  expect(tally(issues, 'labels', tracker)).toEqual({ all: ['bug'], some: ['ui'] })
  expect(tally(issues, 'milestone', tracker)).toEqual({ all: [], some: ['v1'] })
})

test.each([
  [{ type: 'status', value: 'Done' }, [2]],
  [{ type: 'priority', value: 'high' }, [1, 3]],
  [{ type: 'milestone', value: null }, [2]],
  [{ type: 'due', value: '2026-03-31' }, [1, 3]],
  [{ type: 'due', value: null }, [2]],
  [{ type: 'labels', add: ['bug'] }, []],
  [{ type: 'labels', remove: ['ui'] }, [2]],
  [{ type: 'assignees', add: ['ada'] }, [1, 3]],
  [{ type: 'delete' }, [1, 2]],
  [{ type: 'restore' }, [3]],
])('%j alters only %j', (change, numbers) => {
  expect(issues.filter(alteredBy(change, tracker)).map(({ number }) => number)).toEqual(numbers)
})

test('each edit starts from its own issue’s value', () => {
  const change = { type: 'priority', value: 'low' }
  expect(issues.slice(0, 2).map((issue) => intentOf(change, issue, 'tracker').args)).toEqual([
    { priority: { base: 'none', value: 'low' } },
    { priority: { base: 'high', value: 'low' } },
  ])
})
