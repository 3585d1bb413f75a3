import type { Effects } from '#shared/operations/effects.ts'
import type { Queryable } from './database.ts'

/** A reader's job for one tracker has this prefix and the reader's name as its kind, and the tracker's id as its key. */
export const READ_LOG = 'read-log:'

/** An entry of the change log without its arguments. A reader takes text from the records, which a purge reaches. */
export type LoggedChange = {
  version: number
  /** Null for a record that healing put back. */
  operationId: string | null
  name: string
  targetId: string
  actorId: string
  effects: Effects
  /** It happened before a restore, and the reader has probably seen it then. */
  isRepeat: boolean
}

/** From now on, changes are kept for the reader. Calling it again only notes that the reader is still in use. */
export async function turnReaderOn(database: Queryable, name: string) {
  await database.query(
    'INSERT INTO log_readers VALUES ($1) ON CONFLICT (name) DO UPDATE SET seen_at = now()',
    [name],
  )
}

/** Forgets the readers' cursors too, so one that is turned on again starts with the changes that follow. */
export async function turnReadersOff(database: Queryable, names: string[]) {
  await database.query('DELETE FROM log_readers WHERE name = ANY($1)', [names])
  await database.query('DELETE FROM log_cursors WHERE reader NOT IN (SELECT name FROM log_readers)')
  await database.query(
    'DELETE FROM jobs WHERE starts_with(kind, $1) AND kind NOT IN (SELECT $1 || name FROM log_readers)',
    [READ_LOG],
  )
}

export async function readUnusedReaders(database: Queryable, days: number): Promise<string[]> {
  const { rows } = await database.query<{ name: string }>(
    'SELECT name FROM log_readers WHERE seen_at < now() - make_interval(days => $1)',
    [days],
  )
  return rows.map(({ name }) => name)
}

/**
 * Queues each reader's job for a tracker, in the transaction that logs its changes after `previousVersion`. No reader
 * therefore has to search for work, however many trackers there are.
 */
export async function wakeReaders(transaction: Queryable, trackerId: string, previousVersion: number) {
  await transaction.query(
    `WITH cursors AS (INSERT INTO log_cursors SELECT $1::uuid, name, $2 FROM log_readers ON CONFLICT DO NOTHING)
     INSERT INTO jobs (kind, key) SELECT $3 || name, $1::uuid::text FROM log_readers
     ON CONFLICT (kind, key) DO UPDATE SET run_again = true WHERE NOT jobs.run_again`,
    [trackerId, previousVersion, READ_LOG],
  )
}

export type Cursor = {
  reader: string
  trackerId: string
  version: number
  restoredVersion: number
  headVersion: number
}

export async function readCursor(database: Queryable, reader: string, trackerId: string) {
  const { rows } = await database.query<Cursor>(
    `SELECT reader, stream_id AS "trackerId", log_cursors.version, restored_version AS "restoredVersion",
       streams.version AS "headVersion"
     FROM log_cursors JOIN streams ON id = stream_id WHERE stream_id = $1 AND reader = $2`,
    [trackerId, reader],
  )
  return rows[0]
}

/**
 * The first changes of stream $1 after a version, at most `limit` and fewer where versions have gaps. It asks for a
 * range because the table has no statistics, so with a plain LIMIT PostgreSQL would sort all of the stream's log.
 */
export const firstChangesAfter = (version: string, limit: string) =>
  `changes WHERE stream_id = $1 AND version > ${version} AND version < ${limit} + (
     SELECT version FROM changes WHERE stream_id = $1 AND version > ${version} ORDER BY version LIMIT 1)`

export async function readChangesAfter(database: Queryable, cursor: Cursor, limit: number) {
  const { rows } = await database.query<LoggedChange>(
    `SELECT version, operation_id AS "operationId", name, target_id AS "targetId", actor_id AS "actorId",
       coalesce(effects, '{}') AS effects, is_repeat OR version <= $3 AS "isRepeat"
     FROM ${firstChangesAfter('$2', '$4')} ORDER BY version`,
    [cursor.trackerId, cursor.version, cursor.restoredVersion, limit],
  )
  return rows
}

/** False if the cursor is no longer where it was read, because another server has taken the job over. */
export async function moveCursor(transaction: Queryable, cursor: Cursor, version: number): Promise<boolean> {
  const { rowCount } = await transaction.query(
    'UPDATE log_cursors SET version = $4 WHERE stream_id = $1 AND reader = $2 AND version = $3',
    [cursor.trackerId, cursor.reader, cursor.version, version],
  )
  return rowCount === 1
}

/** What was unread when a backup was made has most likely been read since, so it counts as a repeat. */
export async function markUnreadAsRestored(transaction: Queryable) {
  await transaction.query(
    `UPDATE log_cursors SET restored_version = streams.version
     FROM streams WHERE streams.id = stream_id AND log_cursors.version < streams.version`,
  )
}
