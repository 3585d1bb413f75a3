import { DAY_MS, dayAt } from '../model/day.ts'

/** A calendar day, counted from 1 January 1970. */
export type Day = number

/** Like a query, this applies one offset to every date, so that the two agree across a change of the clocks. */
export const dayOf = (time: number, timeZoneOffsetMinutes: number): Day =>
  Math.floor((time - timeZoneOffsetMinutes * 60_000) / DAY_MS)

/** As `2026-03-31`. */
export const writeDay = (day: Day) => dayAt(day * DAY_MS)
