import { DAY_MS } from '../model/day.ts'
import { type Day, writeDay } from './days.ts'

const UNITS = ['day', 'week', 'month', 'year'] as const
type Unit = (typeof UNITS)[number]

/** Both days belong to it. */
export type Period = { unit: Unit; first: Day; last: Day }

/** Day 0 was a Thursday, and weeks begin on Monday. */
const FIRST_MONDAY = 4
const MOST_YEARS = 60

function periodAround(day: Day, unit: Unit): Period {
  if (unit === 'day') return { unit, first: day, last: day }
  if (unit === 'week') {
    const first = Math.floor((day - FIRST_MONDAY) / 7) * 7 + FIRST_MONDAY
    return { unit, first, last: first + 6 }
  }
  const date = new Date(day * DAY_MS)
  const [month, months] = unit === 'month' ? [date.getUTCMonth(), 1] : [0, 12]
  const startOf = (later: number) => Date.UTC(date.getUTCFullYear(), month + later) / DAY_MS
  return { unit, first: startOf(0), last: startOf(months) - 1 }
}

/** Whole periods that cover the days, in the finest unit that needs at most `most`. Failing that, years. */
export function periodsCovering(first: Day, last: Day, most: number): Period[] {
  let periods: Period[] = []
  for (const unit of UNITS) {
    periods = []
    let day = last
    while (day >= first && periods.length < (unit === 'year' ? MOST_YEARS : most)) {
      const period = periodAround(day, unit)
      periods.unshift(period)
      day = period.first - 1
    }
    if (day < first) break
  }
  return periods
}

/** The index of the period that holds each day. */
export const indexByDay = (periods: Period[]) =>
  new Map(
    periods.flatMap(({ first, last }, index) =>
      Array.from({ length: last - first + 1 }, (_, offset): [Day, number] => [first + offset, index]),
    ),
  )

/** As a date qualifier takes it. */
export function writePeriod({ unit, first, last }: Period) {
  const day = writeDay(first)
  return { day, week: `${day}..${writeDay(last)}`, month: day.slice(0, 7), year: day.slice(0, 4) }[unit]
}
