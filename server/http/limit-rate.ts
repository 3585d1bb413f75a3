import type { Queryable } from '../store/database.ts'
import { countAttempt, type RateLimit, secondsToWait } from '../store/rate-limits.ts'
import { ApiError } from './api-error.ts'

/** Counts an attempt, or answers 429. Counting comes before the verdict, so a burst cannot slip past together. */
export async function limitRate(database: Queryable, what: string, limits: RateLimit[]) {
  let seconds = await secondsToWait(database, limits)
  if (seconds === 0) {
    await countAttempt(database, limits)
    seconds = await secondsToWait(
      database,
      limits.map((limit) => ({ ...limit, attempts: limit.attempts + 1 })),
    )
  }
  if (seconds === 0) return
  const minutes = Math.ceil(seconds / 60)
  const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`
  throw new ApiError(429, 'too-many', `Too many ${what}. Try again in ${wait}.`, {
    'Retry-After': String(seconds),
  })
}
