import { expect, test } from 'vitest'
import { parseQuery } from '#shared/query/parse-query.ts'
import { context, summary } from '#shared/query/testing/sample-list.ts'
import { isManual, toColumns } from './columns.ts'
import { planDrop } from './plan-drop.ts'

const open = [summary(5), summary(4, { rank: 9 }), summary(3, { statusId: 'In progress' })]
const closed = [
  summary(2, { statusId: 'Shipped', closedAt: 100 }),
  summary(1, { statusId: 'Done', closedAt: 99 }),
]

const columnsWith = (changes = {}) =>
  toColumns({
    statuses: context.tracker.statuses.toReversed(),
    issues: open,
    inAnyState: [...open, ...closed],
    dropped: [],
    patches: new Map(),
    closedSince: 100,
    manual: true,
    ...changes,
  })
const numbers = (changes) => columnsWith(changes).map(({ cards }) => cards.map(({ number }) => number))

test('live statuses come in category order, and is:open leaves what was closed lately', () => {
  const headings = columnsWith().map(({ status, hidden }) => `${status.name} ${hidden}`)
  expect(headings).toEqual(['Todo 0', 'In progress 0', 'Done 1'])
  expect(numbers({})).toEqual([[4, 5], [3], [2]])
  expect(numbers({ manual: false })).toEqual([[5, 4], [3], [2]])
})

test('a dropped card shows in its new place before it is saved, and stays when it no longer matches', () => {
  expect(numbers({ patches: new Map([['issue-5', { statusId: 'Done', rank: 0 }]]) })).toEqual([
    [4],
    [3],
    [2, 5],
  ])
  const dropped = [summary(7), summary(6, { deletedAt: 1 }), closed[1]]
  expect(numbers({ dropped })).toEqual([[4, 7, 5], [3], [2, 1]])
})

test('the order is manual unless the query names another', () => {
  const filters = ['is:open', 'sort:manual', 'sort:created', 'sort:manual-asc']
  expect(filters.map((text) => isManual(parseQuery(text)))).toEqual([true, true, false, false])
})

test('a drop changes the status and the rank, but under another order only the status', () => {
  const plan = (column, index, manual) => [
    ...planDrop(columnsWith(), { column: 0, index: 0 }, { column, index }, manual).values(),
  ]
  expect(plan(1, 1, true)).toEqual([{ statusId: 'In progress', rank: expect.closeTo(3) }])
  expect(plan(1, 1, false)).toEqual([{ statusId: 'In progress' }])
  expect([plan(0, 0, true), plan(0, 1, false)]).toEqual([[], []])
})
