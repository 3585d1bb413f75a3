import { DAY_MS } from '../model/day.ts'
import { writeDay } from './days.ts'
import type { Sample } from './sample.ts'
import { tally } from './tally.ts'
import { msToClose } from './time-to-close.ts'

export const RECENT_DAYS = 30

export function headlines({ all, open, closed, today, dayOf, bar }: Sample) {
  const since = today - RECENT_DAYS + 1
  const overdue = tally(open, ({ dueAt = Infinity }) => dueAt < today * DAY_MS)
  const openedLately = tally(all, ({ createdAt }) => dayOf(createdAt) >= since)
  const closedLately = tally(closed, ({ closedAt }) => dayOf(closedAt) >= since)
  return {
    open: bar(open.length, 'is:open'),
    overdue: bar(overdue(true), `is:open due:<${writeDay(today)}`),
    openedLately: bar(openedLately(true), `created:>=${writeDay(since)}`),
    closedLately: bar(closedLately(true), `is:closed closed:>=${writeDay(since)}`),
    medianMsToClose: median(closed.map(msToClose)),
  }
}

function median(values: number[]) {
  const sorted = new Float64Array(values).sort()
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]]
  return low === undefined || high === undefined ? undefined : (low + high) / 2
}
