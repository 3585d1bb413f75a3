import { expect, test } from 'vitest'
import { findSpot, linesOf, spotAt, stopFrom, successorOf } from './lines.ts'

const rows = (ids) => [...ids].map((id) => ({ id }))

/** "abc" is three rows, and "Aab Bc" two groups of them. */
function list(text, collapsed = '') {
  if (/^[a-z]*$/.test(text)) return { all: rows(text), heads: [] }
  const groups = text.split(' ').map(([id, ...issues]) => ({ id, issues: rows(issues) }))
  return linesOf(groups, new Set(collapsed))
}

test('an issue in two groups is found under the right one, unless that is collapsed', () => {
  const spot = spotAt(list('Aab Bb'), 4)
  expect(findSpot(list('Ab Bcb'), spot)).toBe(4)
  expect(findSpot(list('Ab Bcb', 'B'), spot)).toBe(-1)
  expect(findSpot(list('Bcb'), spotAt(list('Aa Bcb'), 2))).toBe(0)
})

test('the keys pass over the headers of open groups, and stop at collapsed ones', () => {
  const lines = list('Aa Bb Cc', 'B')
  expect([0, 1, 2, 3, 4, 5].map((index) => stopFrom(lines, index, 1))).toEqual([1, 1, 2, 4, 4, -1])
  expect([0, 3].map((index) => stopFrom(lines, index, -1))).toEqual([-1, 2])
})

test.each([
  ['abcd', 'b', 'acd', 'c'],
  ['abcde', 'c', 'de', 'd'],
  ['abc', 'c', 'ab', 'b'],
  ['Aa Bbc', 'b', 'Aab Bc', 'c'],
  ['Aab Bc', 'b', 'Aa Bbc', 'a'],
  ['Aab Bcd', 'b', 'Bcd', 'c'],
  ['Aa Bb', 'b', 'Aa', 'a'],
  ['a', 'a', '', undefined],
])('in %s, when %s leaves and %j remains, the focus goes to %s', (before, id, after, expected) => {
  const [from, to] = [list(before), list(after)]
  const index = from.all.findIndex((line) => line.id === id)
  expect(to.all[successorOf(spotAt(from, index), from, to)]?.id).toBe(expected)
})
