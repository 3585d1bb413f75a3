import { formatCount } from '#client/ui/format-count.ts'
import { formatDay } from '#client/ui/format-day.ts'
import type { Period } from '#shared/insights/periods.ts'
import { DAY_MS } from '#shared/model/day.ts'

const dates = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' })
const DAY = dates({ month: 'short', day: 'numeric' })
const MONTH = dates({ month: 'short', year: 'numeric' })
const YEAR = dates({ year: 'numeric' })

/** A period in full, and briefly for an axis. */
export function periodWords({ unit, first }: Period) {
  const at = first * DAY_MS
  const tick = { day: DAY, week: DAY, month: MONTH, year: YEAR }[unit].format(at)
  return {
    tick,
    name: { day: formatDay(at), week: `Week of ${formatDay(at)}`, month: tick, year: tick }[unit],
  }
}

export function formatDuration(ms: number) {
  const minutes = Math.round(ms / 60_000)
  if (minutes < 90) return formatCount(minutes, 'minute')
  const hours = Math.round(minutes / 60)
  return hours < 48 ? formatCount(hours, 'hour') : formatCount(Math.round(hours / 24), 'day')
}
