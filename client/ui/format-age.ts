const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

const UNITS = [
  { name: 'year', short: 'y', ms: 365 * DAY },
  { name: 'month', short: 'mo', ms: 30.4 * DAY },
  { name: 'day', short: 'd', ms: DAY },
  { name: 'hour', short: 'h', ms: HOUR },
  { name: 'minute', short: 'm', ms: MINUTE },
]

/** "3 days ago", or "3d". A time in the future comes from a clock that runs ahead, and reads as now. */
export function formatAge(ageMs: number, short: boolean): string {
  const unit = UNITS.find(({ ms }) => ageMs >= ms)
  if (!unit) return short ? 'now' : 'just now'
  const count = Math.floor(ageMs / unit.ms)
  return short ? `${count}${unit.short}` : `${count} ${unit.name}${count === 1 ? '' : 's'} ago`
}
