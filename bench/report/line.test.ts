import { expect, test } from 'vitest'
import { baselineOf, judge } from './line.ts'
import { percentile } from './percentile.ts'

const plain = { name: 'Plain', samples: [100] }

test('percentiles sort by value and interpolate', () => {
  expect([50, 95, 100].map((percent) => percentile([100, 9, 20], percent))).toEqual([20, 92, 100])
  expect(percentile([1, 2], 50)).toBe(1.5)
  expect(() => percentile([], 50)).toThrow('Nothing was measured')
})

test('a verdict goes by the statistic that the line names', () => {
  const line = { samples: [10, 10, 200], target: { atMostTimes: 0.5 } }
  expect(judge(line, plain)).toEqual({ ratio: 0.1, met: true })
  expect(judge({ ...line, judgedBy: 'p95' }, plain).met).toBe(false)
  expect(judge({ ...line, target: { atLeastTimes: 0.125 } }, plain).met).toBe(false)
})

test('a limit needs no baseline, and a ratio without one has no verdict', () => {
  expect(judge({ samples: [0, 0, 51], judgedBy: 'worst', target: { limit: 50 } }).met).toBe(false)
  expect(judge({ samples: [1], target: { atMostTimes: 2 } }).met).toBeUndefined()
})

test('growth is judged against the same work at the smallest size', () => {
  const lines = [10, 1000, 100].map((size) => ({ work: 'Open', size, samples: [size], against: 'smallest' }))
  const all = [{ work: 'Other', size: 1, samples: [1] }, ...lines]
  expect(lines.map((line) => baselineOf(line, all)?.samples)).toEqual([undefined, [10], [10]])
})
