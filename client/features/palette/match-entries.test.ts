import { expect, test } from 'vitest'
import { matchEntries } from './match-entries.ts'

const entries = [
  { title: 'Settings: Statuses' },
  { title: 'Change status…' },
  { title: 'Dark theme', aliases: 'mode' },
  { title: 'Café', detail: 'Tracker' },
  { title: 'Undo' },
]
const titles = (search, kind = 'close') => matchEntries(entries, search)[kind].map(({ title }) => title)

test.each([
  ['status', ['Change status…', 'Settings: Statuses']],
  ['stat cha', ['Change status…']],
  ['chst', ['Change status…']],
  ['dark mode', ['Dark theme']],
  ['CAFE track', ['Café']],
  ['ndo', ['Undo']],
  ['#', []],
])('“%s” finds %j', (search, found) => expect(titles(search)).toEqual(found))

test('letters that are merely in order make a loose match', () => {
  expect([titles('sttngs'), titles('sttngs', 'loose')]).toEqual([[], ['Settings: Statuses']])
})
