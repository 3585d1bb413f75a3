import type { Queryable } from './database.ts'
import { firstChangesAfter } from './log-readers.ts'

const IS_OLD = 'logged_at < now() - make_interval(days => $2)'

/** The next streams by id, and whether the first entry of each one's log is older than `days`. */
export async function readLogAges(
  database: Queryable,
  afterId: string | undefined,
  days: number,
  limit: number,
) {
  const { rows } = await database.query<{ id: string; isOld: boolean | null }>(
    `SELECT id, (SELECT ${IS_OLD} FROM changes WHERE stream_id = streams.id ORDER BY version LIMIT 1) AS "isOld"
     FROM streams WHERE $1::uuid IS NULL OR id > $1 ORDER BY id LIMIT $3`,
    [afterId, days, limit],
  )
  return rows
}

/**
 * Deletes up to `limit` entries from the start of a stream's log, and returns how many. It stops at the first that is
 * younger than `days` or that a reader has yet to read, so what remains has no hole.
 */
export async function deleteOldChanges(database: Queryable, streamId: string, days: number, limit: number) {
  const { rowCount } = await database.query(
    `WITH oldest AS (SELECT version, logged_at FROM ${firstChangesAfter('0', '$3')})
     DELETE FROM changes WHERE stream_id = $1 AND version <= least(
       (SELECT max(version) FROM oldest),
       (SELECT min(version) - 1 FROM oldest WHERE NOT ${IS_OLD}),
       (SELECT min(version) FROM log_cursors WHERE stream_id = $1))`,
    [streamId, days, limit],
  )
  return rowCount ?? 0
}
