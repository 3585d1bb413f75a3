import { expect, test } from 'vitest'
import { repeatToSize } from './dataset.ts'

const sources = ['a', 'b', 'c'].map((title) => ({ title, comments: [] }))
const titlesAt = (size: number) => repeatToSize(sources, size).map(({ title }) => title)

test('every source is used before any is used again', () => {
  expect(titlesAt(6).sort().join('')).toBe('aabbcc')
})

test('a smaller dataset is the newest part of a larger one', () => {
  expect(titlesAt(8).slice(0, 2)).toEqual(titlesAt(2))
})

test('numbers and dates fall together', () => {
  const issues = repeatToSize(sources, 4)
  expect(issues.map(({ number }) => number)).toEqual([4, 3, 2, 1])
  expect(issues[0].createdAt).toBeGreaterThan(issues[3].createdAt)
})
