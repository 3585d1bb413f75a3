import fc from 'fast-check'
import { expect, test } from 'vitest'
import { matchIssues } from '#client/features/list/match-issues.ts'
import { DAY_MS } from '../model/day.ts'
import { parseQuery } from '../query/parse-query.ts'
import { runQuery } from '../query/run-query.ts'
import { context, find, summaries, summary } from '../query/testing/sample-list.ts'
import { openByAssignee, openByLabel, openByStatus } from './breakdowns.ts'
import { burnUp, milestonesIn } from './burn-up.ts'
import { ages, timesToClose } from './durations.ts'
import { flow } from './flow.ts'
import { headlines } from './headlines.ts'
import { narrowFilter } from './narrow-filter.ts'
import { periodsCovering, writePeriod } from './periods.ts'
import { sampleOf } from './sample.ts'

const HOUR_MS = DAY_MS / 24
const day = (text) => Date.parse(text) / DAY_MS
const counts = (bars) => bars.map(({ name, count }) => `${name} ${count}`)
const tracker = {
  ...context.tracker,
  labels: [
    ...context.tracker.labels,
    { id: 'odd', name: 'a "b", (c)' },
    { id: 'gone', name: 'x', deleted: true },
  ],
  milestones: [...context.tracker.milestones, { id: 'v2', name: 'v 2', dueAt: Date.UTC(2026, 1, 1) }],
}

function sampleFor(filter, issues = summaries, changes = {}) {
  const here = { ...context, tracker, ...changes }
  return sampleOf(matchIssues(parseQuery(filter), issues, here).inAnyState, filter, here)
}

const time = fc
  .oneof(fc.integer({ min: -30, max: 200 }), fc.integer({ min: 0, max: 50_000 }))
  .map((hours) => context.now - hours * HOUR_MS)
const issue = fc.record({
  title: fc.constantFrom('crash', 'menu'),
  statusId: fc.constantFrom('Todo', 'In progress', 'Shipped', 'Done'),
  labelIds: fc.subarray(tracker.labels.map(({ id }) => id)),
  assignees: fc.subarray(['ada', 'name:Ada Lovelace', 'name:Ada', 'name:🙂', 'name:דנה', 'left']),
  milestoneId: fc.constantFrom(null, 'v0', 'v1', 'v2'),
  createdAt: time,
  closedAt: fc.option(time),
  deletedAt: fc.constantFrom(null, null, null, 1),
  dueAt: fc.constantFrom(undefined, Date.UTC(2026, 0, 9), Date.UTC(2026, 0, 10)),
})
const WORDS = 'is:open is:closed is:open,unsynced -is:open is:deleted OR OR AND NOT ( ) crash sort:due'
const NAMES = ['label:bug', 'label:bu', '-label:u', 'label:"a', 'assignee:ad', 'milestone:v', 'status:']
const filter = fc
  .array(fc.constantFrom(...WORDS.split(' '), ...NAMES), { maxLength: 5 })
  .map((words) => words.join(' '))

test('every bar’s query lists as many issues as the bar counts, for any filter and time zone', () => {
  const offset = fc.constantFrom(0, -840, -345, 480, 720)
  const days = fc.constantFrom(undefined, 30, 90, 365)
  const list = fc.array(issue, { minLength: 8, maxLength: 25 })
  fc.assert(
    fc.property(list, filter, offset, days, (made, text, timeZoneOffsetMinutes, span) => {
      const issues = made.map((more, index) => summary(made.length - index, more))
      const sample = sampleFor(text, issues, { timeZoneOffsetMinutes })
      const { medianMsToClose: _, ...figures } = headlines(sample)
      const bars = [
        ...Object.values(figures),
        ...[openByStatus, openByLabel, openByAssignee, ages, timesToClose].flatMap((chart) => chart(sample)),
        ...flow(sample, 31, span).flatMap(({ opened, closed }) => [opened, closed]),
        ...milestonesIn(sample, parseQuery(text))
          .flatMap((milestone) => burnUp(sample, milestone, 14).points)
          .flatMap(({ scope, done }) => (scope ? [scope, done] : [])),
      ]
      const here = { ...context, tracker, timeZoneOffsetMinutes }
      const listed = ({ query }) => runQuery(parseQuery(query), issues, here).length
      expect(bars.filter((bar) => listed(bar) !== bar.count)).toEqual([])
    }),
    { numRuns: 100 },
  )
}, 60_000)

test.each([
  ['is:open', 'no:due'],
  ['is:open label:bug', 'label:bug no:due'],
  ['label:bug OR label:ui', '(label:bug OR label:ui) no:due'],
  ['(is:open crash)', '(crash) no:due'],
  ['is:open OR crash', '(is:open OR crash) no:due'],
  ['NOT -is:open crash', 'crash no:due'],
  ['is:open label:bu', 'no:due label:bu'],
  ['crash OR label:bu', 'no:due (crash OR label:bu'],
])('%s is narrowed to %s', (text, narrowed) => {
  expect(narrowFilter(text, tracker)('no:due')).toBe(narrowed)
})

test.each([
  ['2026-01-09', ['2026-01-09', '2026-01-10']],
  ['2026-01-01', ['2025-12-29..2026-01-04', '2026-01-05..2026-01-11']],
  ['2025-11-30', ['2025-11', '2025-12', '2026-01']],
  ['2023-12-31', ['2023', '2024', '2025', '2026']],
])('with room for three periods, the days since %s get the finest unit that fits', (first, periods) => {
  expect(periodsCovering(day(first), day('2026-01-10'), 3).map(writePeriod)).toEqual(periods)
})

test('the charts count the filter’s issues whatever their state', () => {
  const sample = sampleFor('is:closed')
  expect(counts(openByStatus(sample))).toEqual(['Todo 2', 'In progress 1'])
  expect(counts(openByLabel(sample))).toEqual(['ui 2', 'bugfix 1', 'bug 1'])
  expect(counts(openByAssignee(sample))).toEqual(['No assignee 2', 'Ada Lovelace 1'])
  expect(ages(sample).map(({ count }) => count)).toEqual([0, 1, 2, 0, 0, 0])
  expect(timesToClose(sample).map(({ count }) => count)).toEqual([0, 0, 1, 0, 0, 0])
})

test('the median time to close lies between the middle two, and there is none with nothing closed', () => {
  const closedAfter = (hours) => summary(1, { statusId: 'Done', createdAt: 0, closedAt: hours * HOUR_MS })
  const median = (...hours) => headlines(sampleOf(hours.map(closedAfter), '', context)).medianMsToClose
  expect([median(100, 2, 9), median(100, 2, 9, 3), median()]).toEqual([9 * HOUR_MS, 6 * HOUR_MS, undefined])
})

test('a burn-up adds up until today and runs on to the due date', () => {
  const issues = [
    summary(9, { milestoneId: 'v1' }),
    summary(8, { milestoneId: 'v2' }),
    summary(1, { milestoneId: 'v2', statusId: 'Done', closedAt: Date.UTC(2026, 0, 6) }),
  ]
  const sample = sampleFor('', issues)
  const order = (text) => milestonesIn(sample, parseQuery(text)).map(({ id }) => id)
  expect([order(''), order('milestone:v1 OR crash')]).toEqual([
    ['v2', 'v1'],
    ['v1', 'v2'],
  ])
  const { points } = burnUp(sample, tracker.milestones.at(-1), 10)
  const totals = points.map(({ scope, done }) => (scope ? `${done.count}/${scope.count}` : ''))
  expect(totals).toEqual(['0/1', '1/2', '', '', ''])
})

test('with no open milestone, the largest comes first', () => {
  const milestones = ['v1', 'v2'].map((id, index) => ({ id, name: id, closed: true, dueAt: 9 - index }))
  const issues = ['v1', 'v2', 'v2'].map((milestoneId, index) => summary(index + 1, { milestoneId }))
  const sample = sampleOf(issues, '', { ...context, tracker: { ...context.tracker, milestones } })
  expect(milestonesIn(sample, parseQuery('')).map(({ id }) => id)).toEqual(['v2', 'v1'])
})

test('days-to-close: counts whole days, and matches no open issue', () => {
  const queries = ['29', '>=0', '<29', '30..*'].map((range) => `days-to-close:${range}`)
  expect(queries.map((query) => find(query))).toEqual([[3], [3], [], []])
})
