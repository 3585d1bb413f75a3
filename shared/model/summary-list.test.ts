import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { sortedRows } from '../query/sorted-rows.ts'
import { difference, findById, findByNumber, joinParts, subset } from './summary-list.ts'

const issue = (number, more = {}) => ({ id: `id-${number}`, number, deletedAt: null, updatedAt: 0, ...more })
const part = (highest, count) => Array.from({ length: count }, (_, index) => issue(highest - index))

test('after an edit, a subset reads only the part that changed', () => {
  const [newer, older] = [part(20, 10), part(10, 10)]
  const isEven = vi.fn(({ number }) => number % 2 === 0)
  const even = subset(isEven)
  expect(even(joinParts([newer, older]))).toHaveLength(10)

  isEven.mockClear()
  expect(even(joinParts([[issue(22), ...newer], older]))).toHaveLength(11)
  expect(isEven).toHaveBeenCalledTimes(11)
})

test('a difference holds an edited issue as it was and as it is', () => {
  const [newer, older] = [part(4, 2), part(2, 2)]
  const edited = issue(3, { title: 'Edited' })
  expect(difference(joinParts([newer, older]), joinParts([[newer[0], edited], older]))).toEqual({
    added: [edited],
    removed: [newer[1]],
  })
})

test('a number means the issue that was granted it, before one that only asks for it', () => {
  const [asking, granted] = [issue(7, { id: 'asking', provisional: true }), issue(7)]
  const list = joinParts([[issue(9, { provisional: true })], [asking, granted, issue(2)]])
  expect([9, 8, 7, 2, 1].map((number) => findByNumber(list, number)?.id)).toEqual([
    'id-9',
    undefined,
    'id-7',
    'id-2',
    undefined,
  ])
  expect(findById(list, 'asking')).toBe(asking)
})

test('an order that is mended after few changes or many equals one that is sorted afresh', () => {
  const change = fc.tuple(fc.nat(199), fc.option(fc.nat(20)))
  const sort = { key: 'updated', direction: 'desc' }
  const order = (tracker, list) => sortedRows(tracker, list, sort).map(({ summary }) => summary)
  fc.assert(
    fc.property(fc.array(fc.array(change, { maxLength: 120, size: 'max' })), (steps) => {
      const tracker = {}
      const held = new Map()
      for (const changes of steps) {
        for (const [number, updatedAt] of changes) {
          if (updatedAt === null) held.delete(number)
          else held.set(number, issue(number, { updatedAt }))
        }
        const list = [...held.values()].sort((a, b) => b.number - a.number)
        expect(order(tracker, list)).toEqual(order({}, list))
      }
    }),
    { seed: 1, numRuns: 30 },
  )
})
