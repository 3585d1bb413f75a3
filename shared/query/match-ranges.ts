import { DAY_MS } from '../model/day.ts'
import type { DateField, Period, Range } from './query.ts'
import type { QueryContext } from './query-context.ts'
import type { RowTest } from './row.ts'

const MINUTE_MS = 60_000

export const inRange = ({ from, to }: Range<number>, value: number) =>
  (!from || value > from.value || (from.inclusive && value === from.value)) &&
  (!to || value < to.value || (to.inclusive && value === to.value))

export function matchDate(field: DateField, range: Range<Period>, context: QueryContext): RowTest {
  const isWithin = withinPeriods(range, context, field === 'due')
  const member = `${field}At` as const
  return ({ summary }) => isWithin(summary[member])
}

/** A calendar day, such as a due date, is the same everywhere, so no time zone moves it. */
export function withinPeriods({ from, to }: Range<Period>, context: QueryContext, isDay: boolean) {
  const localOffsetMs = context.timeZoneOffsetMinutes * MINUTE_MS
  const offsetMs = isDay ? 0 : localOffsetMs
  const edge = (period: Period, which: 'start' | 'end') => {
    if (period.type === 'calendar') return period[which] + (period.zoned ? 0 : offsetMs)
    return dayStart(context.now - localOffsetMs, period) + (which === 'end' ? DAY_MS : 0) + offsetMs
  }
  const earliest = from ? edge(from.value, from.inclusive ? 'start' : 'end') : -Infinity
  const tooLate = to ? edge(to.value, to.inclusive ? 'end' : 'start') : Infinity
  return (time: number | null | undefined) => typeof time === 'number' && time >= earliest && time < tooLate
}

/** A month before March 31 is the last day of February. */
function dayStart(wallClock: number, { days, months }: { days: number; months: number }): number {
  const date = new Date(wallClock)
  const year = date.getUTCFullYear()
  const month = date.getUTCMonth() + months
  return Math.min(Date.UTC(year, month, date.getUTCDate()), Date.UTC(year, month + 1, 0)) + days * DAY_MS
}
