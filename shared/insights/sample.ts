import type { Summary } from '../model/summary.ts'
import { isClosed, type Tracker } from '../model/tracker.ts'
import { termIds } from '../query/match-names.ts'
import type { QueryContext } from '../query/query-context.ts'
import { type Day, dayOf } from './days.ts'
import { narrowFilter } from './narrow-filter.ts'

/** A number of issues, and the query that lists exactly those. */
export type Bar = { count: number; query: string }
export type NamedBar = Bar & { name: string }

/** The issues that every chart is drawn from. */
export type Sample = {
  tracker: Tracker
  all: Summary[]
  open: Summary[]
  /** Those whose status was made a closed one after they took it have no date of closing, and are left out. */
  closed: (Summary & { closedAt: number })[]
  today: Day
  dayOf(time: number): Day
  bar(count: number, words: string): Bar
}

type Context = Pick<QueryContext, 'tracker' | 'now' | 'timeZoneOffsetMinutes'>

const hasClosingDate = (issue: Summary): issue is Sample['closed'][number] => issue.closedAt !== null

/** `inAnyState` are the filter's matches without its `is:open` or `is:closed`. */
export function sampleOf(inAnyState: Summary[], filter: string, context: Context): Sample {
  const { tracker, now, timeZoneOffsetMinutes } = context
  const closedIds = termIds(tracker.statuses, isClosed)
  const open: Sample['open'] = []
  const closed: Sample['closed'] = []
  for (const issue of inAnyState) {
    if (!closedIds.has(issue.statusId)) open.push(issue)
    else if (hasClosingDate(issue)) closed.push(issue)
  }
  const narrow = narrowFilter(filter, tracker)
  return {
    tracker,
    all: inAnyState,
    open,
    closed,
    today: dayOf(now, timeZoneOffsetMinutes),
    dayOf: (time) => dayOf(time, timeZoneOffsetMinutes),
    bar: (count, words) => ({ count, query: narrow(words) }),
  }
}
