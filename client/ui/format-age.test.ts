import { expect, test } from 'vitest'
import { formatAge } from './format-age.ts'

const DAY_MS = 86_400_000

test.each([
  [-365 * DAY_MS, 'just now', 'now'],
  [59_999, 'just now', 'now'],
  [60_000, '1 minute ago', '1m'],
  [DAY_MS - 1, '23 hours ago', '23h'],
  [364 * DAY_MS, '11 months ago', '11mo'],
  [800 * DAY_MS, '2 years ago', '2y'],
])('an age of %i ms reads “%s”, or “%s”', (ageMs, long, short) => {
  expect([formatAge(ageMs, false), formatAge(ageMs, true)]).toEqual([long, short])
})
