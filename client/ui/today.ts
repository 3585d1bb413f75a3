import { DAY_MS, dayAt } from '#shared/model/day.ts'

/** The calendar day here, as its midnight in UTC, which is how summaries hold due dates. */
export function today() {
  const now = new Date()
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())
}

/** As `2026-03-31`. */
export const dayFromToday = (days: number) => dayAt(today() + days * DAY_MS)
