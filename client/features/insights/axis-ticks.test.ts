import { expect, test } from 'vitest'
import { axisTicks } from './axis-ticks.ts'

test.each([
  [0, [0, 1]],
  [3, [0, 1, 2, 3]],
  [5, [0, 2, 4, 6]],
  [2100, [0, 1000, 2000, 3000]],
])('an axis for %i has round whole ticks that reach it', (largest, ticks) => {
  expect(axisTicks(largest)).toEqual(ticks)
})
