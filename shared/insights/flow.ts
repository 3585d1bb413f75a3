import { indexByDay, periodsCovering, writePeriod } from './periods.ts'
import type { Sample } from './sample.ts'
import { tally } from './tally.ts'

const SHORTEST_DAYS = 14

/** Issues opened and closed in each period of the last `days`, or else of all time. */
export function flow({ all, closed, today, dayOf, bar }: Sample, mostPeriods: number, days?: number) {
  const oldest = () => dayOf(all.reduce((time, { createdAt }) => Math.min(time, createdAt), Infinity))
  const first = days ? today - days + 1 : Math.min(oldest(), today - SHORTEST_DAYS + 1)
  const periods = periodsCovering(first, today, mostPeriods)
  const indexes = indexByDay(periods)
  const openedIn = tally(all, ({ createdAt }) => indexes.get(dayOf(createdAt)))
  const closedIn = tally(closed, ({ closedAt }) => indexes.get(dayOf(closedAt)))
  return periods.map((period, index) => ({
    period,
    opened: bar(openedIn(index), `created:${writePeriod(period)}`),
    closed: bar(closedIn(index), `is:closed closed:${writePeriod(period)}`),
  }))
}
