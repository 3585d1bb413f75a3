import { liveTerms } from '../model/term.ts'
import type { Milestone } from '../model/tracker.ts'
import { idsNamed, termIds } from '../query/match-names.ts'
import { conditionsOf, type Query } from '../query/query.ts'
import { quote } from '../query/tokenize.ts'
import { dayOf as dayAt, writeDay } from './days.ts'
import { indexByDay, type Period, periodsCovering } from './periods.ts'
import type { Bar, Sample } from './sample.ts'
import { tally } from './tally.ts'

const SHORTEST_DAYS = 7
/** A due date further off than this would squeeze the work into a corner of the chart. */
const FURTHEST_DUE_DAYS = 730

/** Totals at the end of a period. One that has not begun has none. */
export type BurnUpPoint = { period: Period; scope?: Bar; done?: Bar }

/** The milestones that have issues here, the likeliest first: named by the query, open and soonest due, largest. */
export function milestonesIn({ tracker: { milestones }, all }: Sample, query: Query): Milestone[] {
  const held = new Map<string | null, number>()
  for (const { milestoneId } of all) held.set(milestoneId, (held.get(milestoneId) ?? 0) + 1)
  const sizes = new Map(
    liveTerms(milestones).map((milestone) => [
      milestone,
      [...idsOf(milestone, milestones)].reduce((sum, id) => sum + (held.get(id) ?? 0), 0),
    ]),
  )
  const size = (milestone: Milestone) => sizes.get(milestone) ?? 0
  const named = conditionsOf(query.tree).flatMap((condition) =>
    condition.type === 'term' && condition.kind === 'milestone'
      ? [...idsNamed(milestones, condition.name)]
      : [],
  )
  const tier = ({ id, closed }: Milestone) => (named.includes(id) ? 0 : closed ? 2 : 1)
  const due = ({ dueAt, closed }: Milestone) => (closed ? undefined : dueAt) ?? Number.MAX_SAFE_INTEGER
  return liveTerms(milestones)
    .filter((milestone) => size(milestone) > 0)
    .sort((a, b) => tier(a) - tier(b) || due(a) - due(b) || size(b) - size(a))
}

const idsOf = (milestone: Milestone, milestones: Milestone[]): Set<string | null> =>
  termIds(milestones, ({ id }) => id === milestone.id)

/** Summaries do not say when an issue joined its milestone, so it is in scope from the day it was opened. */
export function burnUp(sample: Sample, milestone: Milestone, mostPeriods: number) {
  const { tracker, today, dayOf, bar } = sample
  const ids = idsOf(milestone, tracker.milestones)
  const opened = sample.all
    .filter((issue) => ids.has(issue.milestoneId))
    .map((issue) => dayOf(issue.createdAt))
  const closed = sample.closed
    .filter((issue) => ids.has(issue.milestoneId))
    .map((issue) => dayOf(issue.closedAt))
  const due = milestone.dueAt === undefined ? undefined : dayAt(milestone.dueAt, 0)

  const days = opened.concat(closed)
  const first = days.reduce((a, b) => Math.min(a, b), today)
  const lastWork = closed.length < opened.length ? today : days.reduce((a, b) => Math.max(a, b), first)
  const last = Math.max(lastWork, due !== undefined && due <= today + FURTHEST_DUE_DAYS ? due : first)
  const periods = periodsCovering(Math.min(first, last - SHORTEST_DAYS + 1), last, mostPeriods)

  const indexes = indexByDay(periods)
  const indexOf = (day: number) => (day < (periods[0]?.first ?? 0) ? 0 : indexes.get(day))
  const [openedIn, closedIn] = [tally(opened, indexOf), tally(closed, indexOf)]
  const within = `milestone:${quote(milestone.name)}`
  let [scope, done] = [0, 0]
  const points = periods.map((period, index): BurnUpPoint => {
    if (period.first > today) return { period }
    scope += openedIn(index)
    done += closedIn(index)
    return {
      period,
      scope: bar(scope, `${within} created:<=${writeDay(period.last)}`),
      done: bar(done, `${within} is:closed closed:<=${writeDay(period.last)}`),
    }
  })
  return { points, due, scope: opened.length, done: closed.length }
}
