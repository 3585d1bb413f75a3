import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileMatcher } from './compile-matcher.ts'
import { parseQuery } from './parse-query.ts'
import { SORT_KEYS } from './query.ts'
import { runQuery } from './run-query.ts'
import { context, find, summaries, summary } from './testing/sample-list.ts'

test.each([
  ['', [4, 3, 2, 1]],
  ['CRASH "on start"', [1]],
  ['"start on"', []],
  ['cafe', [2]],
  ['クラッシュ', [3]],
  ['std::vec (unwrap()) --force', [4]],
  ['#2', [2]],
  ['is:issue is:open', [4, 2, 1]],
  ['is:closed status:done', [3]],
  ['status:"in progress"', [2]],
  ['is:unsynced,conflicted', [4, 1]],
  ['is:blocked parent:1', [2]],
  ['is:deleted', [5]],
  ['(is:deleted label:ui) OR crash', [1]],
  ['author:@me', [1]],
  ['author:OctoCat', [4, 3, 2]],
  ['assignee:"Ada Lovelace"', [2]],
  ['commenter:@adalovelace', [3]],
  ['mentions:@me', [4]],
  ['involves:@me', [4, 3, 2, 1]],
  ['label:bug', [3, 1]],
  ['label:bug,ui', [3, 2, 1]],
  ['label:bug label:ui', [1]],
  ['-label:bug,ui', [4]],
  ['label:nothing', []],
  ['milestone:v1 priority:high', [1]],
  ['no:assignee has:due', [3]],
  ['is:blocked', [2]],
  ['label:screens', [2, 1]],
  ['has:milestone OR milestone:v0', [1]],
  ['field.seen-on:<@today field.note:pres', [2]],
  ['field.paid:yes', [1]],
  ['field.paid:false has:field.points', [2]],
  ['sort:field.points', [1, 2, 4, 3]],
  ['sort:field.severity-asc', [1, 2, 3, 4]],
  ['field.severity:major field.points:>3 has:field.points', [2]],
  ['created:>2026-01-02', [4, 3]],
  ['created:2026-01-02..2026-01-03', [3, 2]],
  ['created:*..2026-01-01', [1]],
  ['created:<2026-01-02T00:30+01:00', [1]],
  ['closed:2026-02', [3]],
  ['updated:>=@today-1w', [4, 3, 1]],
  ['due:<@today', [3]],
  ['comments:>10', [3]],
  ['label:bugfix OR label:ui priority:high', [4, 1]],
  ['(label:bugfix OR label:ui) AND priority:high', [1]],
  ['NOT (label:ui OR is:closed)', [4]],
  ['sort:created-asc', [1, 2, 3, 4]],
  ['sort:updated-desc', [1, 4, 3, 2]],
  ['sort:priority', [2, 1, 4, 3]],
  ['sort:comments', [3, 4, 2, 1]],
  ['sort:due', [3, 2, 1, 4]],
  ['sort:due-desc', [2, 3, 4, 1]],
])('%j lists %j', (text, numbers) => {
  expect(find(text)).toEqual(numbers)
})

test.each([
  'label:',
  'is:op',
  '(crash OR',
  '"on st',
  '-',
  '#',
  'created:>2026-0',
  'label:bu',
  'author:oc',
  'author:@m',
])('half-typed %j does not blank the list', (text) => {
  expect(find(text)).not.toEqual([])
})

test('only the name that ends the query is completed', () => {
  expect(find('label:bu')).toEqual([4, 3, 1])
  expect(find('label:bu is:open')).toEqual([])
})

test('days are the reader’s own, and a due date is the same day everywhere', () => {
  const newYork = { timeZoneOffsetMinutes: 300 }
  expect(find('created:2026-01-01', newYork)).toEqual([2])
  expect(find('due:@today', newYork)).toEqual([3])
})

test('long text counts once it has been searched', () => {
  const searched = { textHits: () => new Set(['issue-3']) }
  expect(find('crash', searched)).toEqual([3, 1])
  expect(find('crash in:title', searched)).toEqual([1])
  expect(find('crash in:body', searched)).toEqual([3])
  expect(find('-crash', searched)).toEqual([4, 2])
})

test('a matcher tests one issue', () => {
  const matches = compileMatcher(parseQuery('crash'), context)
  expect(summaries.filter(matches).map((match) => match.number)).toEqual([1])
})

test('after any edits, a remembered order equals a fresh one', () => {
  const edit = fc.record({ slot: fc.nat(7), number: fc.nat(9), value: fc.nat(3), gone: fc.boolean() })
  fc.assert(
    fc.property(fc.constantFrom(...SORT_KEYS), fc.array(edit, { minLength: 10 }), (key, edits) => {
      const query = parseQuery(`-2 sort:${key}`)
      const issues = new Map()
      for (const { slot, number, value, gone } of edits) {
        if (gone) issues.delete(slot)
        else issues.set(slot, summary(number, { id: `${slot}`, title: `${value}`, commentCount: value }))
        const list = [...issues.values()].sort((a, b) => b.number - a.number)
        const fresh = runQuery(query, list, { ...context, tracker: { ...context.tracker } })
        expect(runQuery(query, list, context)).toEqual(fresh)
      }
    }),
    { seed: 3 },
  )
})
