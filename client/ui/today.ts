import { DAY_MS } from '#shared/inbox/agenda.ts'

/** The calendar day here, as its midnight in UTC, which is how summaries hold due dates. */
export function today() {
  const now = new Date()
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())
}

/** As `2026-03-31`. */
export const dayFromToday = (days: number) => new Date(today() + days * DAY_MS).toISOString().slice(0, 10)
