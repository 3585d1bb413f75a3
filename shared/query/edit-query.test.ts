import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  clearValues,
  isSelected,
  selectedState,
  selectedValues,
  setSort,
  setState,
  toggleValue,
} from './edit-query.ts'
import { queryText } from './testing/query-text.ts'
import { find } from './testing/sample-list.ts'

test('a menu owns only the values that every match must have', () => {
  expect(selectedValues('label:a,"b c" -label:d (label:e) Label:f', 'label')).toEqual(['a', 'b c', 'f'])
  expect(selectedValues('label:a OR label:b', 'label')).toEqual([])
})

test.each([
  ['', 'bug', 'label:bug'],
  ['a  "b"', 'good first', 'a  "b" label:"good first"'],
  ['label:bug a', 'ui', 'label:bug,ui a'],
  ['label:BUG,ui a', 'bug', 'label:ui a'],
  ['a AND label:bug b', 'bug', 'a b'],
  ['a label:', 'bug', 'a label:bug'],
  ['a OR b', 'bug', '(a OR b) label:bug'],
  ['(a OR "b', 'bug', '(a OR "b") label:bug'],
  ['a NOT', 'bug', 'a label:bug'],
])('in %j, toggling the label %j gives %j', (text, value, edited) => {
  expect(toggleValue(text, 'label', value)).toBe(edited)
})

test('clearing a menu leaves the rest', () => {
  expect(clearValues('label:a x -label:b label:c', 'label')).toBe('x -label:b')
})

test('the state is replaced where it stands', () => {
  expect(setState('is:open is:blocked a', 'closed')).toBe('is:closed is:blocked a')
  expect(setState('is:open is:blocked a', 'all')).toBe('is:blocked a')
  expect(setState('a OR b', 'open')).toBe('(a OR b) is:open')
  expect(['is:open', 'state:closed', 'is:open,closed', '-is:open'].map(selectedState)).toEqual([
    'open',
    'closed',
    'all',
    'all',
  ])
})

test('the order is replaced wherever it stands, and the default needs no word', () => {
  expect(setSort('a sort:due OR b', { key: 'updated', direction: 'asc' })).toBe('a sort:updated-asc OR b')
  expect(setSort('a sort:due', { key: 'created', direction: 'desc' })).toBe('a')
})

test('any name can be ticked and unticked in any text', () => {
  const name = queryText.filter((text) => text.trim())
  fc.assert(
    fc.property(queryText, name, (text, value) => {
      const ticked = toggleValue(text, 'milestone', value)
      expect(selectedValues(ticked, 'milestone')).toEqual([value])
      expect(isSelected(toggleValue(ticked, 'milestone', value), 'milestone', value)).toBe(false)
    }),
    { seed: 5, numRuns: 2000 },
  )
})

test('a first tick narrows the whole query', () => {
  const piece = fc.constantFrom('(', ')', 'OR', 'NOT', 'AND', 'label:ui', 'label:bug', 'crash', 'is:open')
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join(' ')
      expect(find(toggleValue(text, 'author', 'octocat'))).toEqual(
        find(text).filter((number) => number !== 1),
      )
    }),
    { seed: 5, numRuns: 2000 },
  )
})
