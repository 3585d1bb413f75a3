import { expect, test } from 'vitest'
import { readDay } from './read-day.ts'

const SATURDAY = Date.UTC(2026, 0, 31)

test.each([
  ['2020-02-29', '2020-02-29'],
  ['Fri', '2026-02-06'],
  ['next saturday', '2026-02-07'],
  ['in 3 days', '2026-02-03'],
  ['2w', '2026-02-14'],
  ['in a month', '2026-02-28'],
  ['next week', '2026-02-07'],
  ['3 dec', '2026-12-03'],
  ['March 1st, 2027', '2027-03-01'],
  ['jan 30', '2027-01-30'],
  ['29 feb', '2028-02-29'],
  ['4.3.27', '2027-03-04'],
])('“%s” is %s', (typed, day) => expect(readDay(typed, SATURDAY, false)).toBe(day))

test('figures are read in the order of the locale', () =>
  expect(readDay('4/3', SATURDAY, true)).toBe('2026-04-03'))

test.each(['', 'soon', '12', '2026-02-30', '2026-03', '31/13', '1 mar 202', '0050-01-01', '1/2/2026/4'])(
  '“%s” is no day',
  (typed) => expect(readDay(typed, SATURDAY, false)).toBeUndefined(),
)
