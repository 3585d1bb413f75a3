const USUAL_MS = 5000
const SHORTEST_MS = 1000
const LONGEST_MS = 10 * 60_000

/** How long a 429 asks its receiver to wait. `Retry-After` holds seconds or a date, and a proxy may leave it out. */
export function retryAfterMs(header: string | null | undefined, now: number): number {
  const ms = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - now
  return Number.isNaN(ms) ? USUAL_MS : Math.min(Math.max(ms, SHORTEST_MS), LONGEST_MS)
}
