import { createHash } from 'node:crypto'
import type { Queryable } from './database.ts'

/** At most `attempts` by `subject`, in a window that opens with the first of them. */
export type RateLimit = { subject: unknown[]; attempts: number; windowSeconds: number }

/** Hashed, because a subject is whatever a stranger typed: of any length, and at times a password. */
const keyOf = ({ subject }: RateLimit) => createHash('sha256').update(JSON.stringify(subject)).digest('hex')

export async function countAttempt(database: Queryable, limits: RateLimit[]): Promise<void> {
  await database.query(
    `DELETE FROM rate_limits
     WHERE key IN (SELECT key FROM rate_limits WHERE resets_at <= now() FOR UPDATE SKIP LOCKED)`,
  )
  await database.query(
    `INSERT INTO rate_limits (key, attempts, resets_at)
     SELECT key, 1, now() + make_interval(secs => seconds)
     FROM unnest($1::text[], $2::integer[]) AS limits (key, seconds) ORDER BY key
     ON CONFLICT (key) DO UPDATE SET attempts = rate_limits.attempts + 1`,
    [limits.map(keyOf), limits.map((limit) => limit.windowSeconds)],
  )
}

/** Zero unless one of the limits has been reached. */
export async function secondsToWait(database: Queryable, limits: RateLimit[]): Promise<number> {
  const { rows } = await database.query(
    `SELECT greatest(0, ceil(extract(epoch FROM max(resets_at) - now())))::integer AS seconds
     FROM rate_limits JOIN unnest($1::text[], $2::integer[]) AS limits (key, allowed) USING (key)
     WHERE attempts >= allowed`,
    [limits.map(keyOf), limits.map((limit) => limit.attempts)],
  )
  return rows[0].seconds
}

export async function forgetAttempts(database: Queryable, limit: RateLimit): Promise<void> {
  await database.query('DELETE FROM rate_limits WHERE key = $1', [keyOf(limit)])
}
