import { expect, test } from 'vitest'
import { readDate } from './read-date.ts'

test.each([
  '2026-03-04T17:06:00Z',
  '2026-03-04 22:36:00+05:30',
  '2026-03-04 12:06 -0500',
  '2026-03-04 09:06:00 PST',
  '2026/3/4 17:06',
  '04/03/2026 5:06 PM',
  '4.3.26 17:06',
  '04/Mär/26 5:06 PM',
  'March 4th, 2026 at 5:06pm',
  'mar., 4 de marzo de 2026 17:06',
  '4 марта 2026 г., 17:06',
  'Wed Mar 04 2026 18:06:00 GMT+0100 (Central European Standard Time)',
  '２０２６年３月４日 17:06',
  '2026. 3. 4. 오후 5:06',
  'March 4, 2026 6:06 PM (GMT+1)',
  'March 4, 2026 9:06 AM (PST)',
  '2026/03/04(水) 17:06',
  '2026-03-04 17:06 (Wed)',
  '04/三月/26 5:06 下午',
  '46085.7125',
  '1772643960',
])('reads %s', (text) => {
  expect(readDate(text, 'dmy')).toEqual({ time: Date.UTC(2026, 2, 4, 17, 6), day: '2026-03-04' })
})

test.each([
  '30/02/2026',
  '2026-03-04 25:00',
  'before 4 March 2026',
  'March 2026',
  '12',
  '1969-12-31',
  '2026-03-04 10:00 XYZ',
  '2026-03-04 10:00 (IST)',
])('does not guess at %s', (text) => {
  expect(readDate(text, 'dmy')).toBeUndefined()
})

test.each(['Pacific/Honolulu', 'America/New_York', 'Pacific/Auckland'])(
  'a day with no time is that day in %s',
  (timeZone) => {
    const { time } = readDate('2026-03-04', 'dmy')
    expect(new Date(time).toLocaleDateString('sv', { timeZone })).toBe('2026-03-04')
  },
)
