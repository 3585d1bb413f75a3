import { groupBy } from '#shared/group-by.ts'
import type { Root } from '#shared/model/doc.ts'
import { isId } from '#shared/model/fields.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { Head } from '#shared/protocol/wire.ts'
import type { Queryable } from './database.ts'
import type { EncodedRecord } from './records.ts'

export type StoredStream = Head & { docVersion: number; doc: Root }

/** The last two are null for a root that an older Cairn wrote last. */
type LockedRow = StoredStream & { size: number | null; operationIds: string[] | null }

/** A stream that an account is or was a member of. */
export type Membership = Head & { id: string; accountId: string; isCurrent: boolean }

const STREAM_COLUMNS = 'version, token, doc_version AS "docVersion", doc'

/**
 * Takes the stream's lock, which is held until commit. Versions are therefore committed in the order that
 * they are given out, and a pull can never pass one that is still on its way (sync rule 8).
 */
export async function lockStream(transaction: Queryable, id: string): Promise<LockedRow | undefined> {
  const select = () =>
    transaction.query<LockedRow>(
      `SELECT ${STREAM_COLUMNS}, size, to_json(operation_ids) AS "operationIds" FROM streams WHERE id = $1 FOR UPDATE`,
      [id],
    )
  const { rows } = await select()
  if (rows[0]) return rows[0]
  // There is no row to lock yet, so those who may be about to make it queue on its id.
  await transaction.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [id])
  return (await select()).rows[0]
}

/** Moves the stream to a new head. Pass `root` if that changed too. */
export async function saveStream(
  transaction: Queryable,
  id: string,
  { version, token }: Head,
  root?: EncodedRecord<Root>,
) {
  const withHead = 'WITH head AS (INSERT INTO heads VALUES ($1, $2, $3) ON CONFLICT DO NOTHING)'
  if (!root) {
    await transaction.query(`${withHead} UPDATE streams SET version = $2, token = $3 WHERE id = $1`, [
      id,
      version,
      token,
    ])
    return
  }
  await transaction.query(
    `${withHead} INSERT INTO streams VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
     ON CONFLICT (id) DO UPDATE
     SET version = $2, token = $3, doc_version = $4, doc = $5, operation_ids = $6, digest = $7, size = $8`,
    [id, version, token, root.version, root.json, root.operationIds, root.digest, root.json.length],
  )
  const members =
    root.doc.kind === 'tracker'
      ? root.doc.members.map(({ id, role }) => ({ id, current: role !== null && !isPurged(root.doc) }))
      : [{ id, current: true }]
  await transaction.query(
    `INSERT INTO members SELECT $1, id, current FROM jsonb_to_recordset($2) AS member (id uuid, current boolean)
     ON CONFLICT (stream_id, account_id) DO UPDATE SET is_current = excluded.is_current
     WHERE members.is_current <> excluded.is_current`,
    [id, JSON.stringify(members)],
  )
}

export const isPurged = (root: Root | null | undefined) => root?.kind === 'tracker' && root.purged === true

export async function readRoot(database: Queryable, id: string): Promise<Root | undefined> {
  const { rows } = await database.query<{ doc: Root }>('SELECT doc FROM streams WHERE id = $1', [id])
  return rows[0]?.doc
}

/** For a stream that is known to exist. */
export async function readStream(database: Queryable, id: string): Promise<StoredStream> {
  const { rows } = await database.query<StoredStream>(`SELECT ${STREAM_COLUMNS} FROM streams WHERE id = $1`, [
    id,
  ])
  return rows[0] as StoredStream
}

/** By name. */
export async function readTrackersOf(database: Queryable, accountId: string): Promise<Tracker[]> {
  const { rows } = await database.query<{ doc: Tracker }>(
    `SELECT doc FROM members JOIN streams ON id = stream_id
     WHERE account_id = $1 AND is_current AND doc->>'kind' = 'tracker' ORDER BY doc->>'name', id`,
    [accountId],
  )
  return rows.map(({ doc }) => doc)
}

/** Whether the head is part of the stream's history. If not, the history has forked (sync rule 11). */
export async function hadHead(
  database: Queryable,
  stream: Head & { id: string },
  head: Head,
): Promise<boolean> {
  if (head.version >= stream.version) return head.version === stream.version && head.token === stream.token
  const { rowCount } = await database.query(
    'SELECT FROM heads WHERE stream_id = $1 AND version = $2 AND token = $3',
    [stream.id, head.version, head.token],
  )
  return rowCount === 1
}

/** By account, each one's in the order of the streams' ids. */
export async function readMembershipsOfAll(database: Queryable, accountIds: string[]) {
  const { rows } = await database.query<Membership>(
    `SELECT id, version, token, account_id AS "accountId", is_current AS "isCurrent"
     FROM members JOIN streams ON id = stream_id WHERE account_id = ANY($1::uuid[]) ORDER BY id`,
    [accountIds],
  )
  return groupBy(rows, ({ accountId }) => accountId)
}

export const readMemberships = async (database: Queryable, accountId: string): Promise<Membership[]> =>
  (await readMembershipsOfAll(database, [accountId])).get(accountId) ?? []

/** The accounts that are now in any of the streams. */
export async function readCurrentMembers(database: Queryable, streamIds: string[]): Promise<string[]> {
  const { rows } = await database.query<{ id: string }>(
    'SELECT DISTINCT account_id AS id FROM members WHERE stream_id = ANY($1::uuid[]) AND is_current',
    [streamIds],
  )
  return rows.map(({ id }) => id)
}

/** Undefined also for what is not a tracker's id at all, and for a tracker that was purged. */
export async function readTracker(database: Queryable, id: string): Promise<Tracker | undefined> {
  const root = isId(id) ? await readRoot(database, id) : undefined
  return root?.kind === 'tracker' && !root.purged ? root : undefined
}
