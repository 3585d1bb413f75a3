import type { Queryable } from './database.ts'

export type StoredFile = { type: string; content: Buffer<ArrayBuffer> }
export type Place = { trackerId: string; issueId: string; id: string }

/** Returns whether it is new. */
export async function saveAttachment(
  transaction: Queryable,
  { trackerId, issueId, id }: Place,
  file: StoredFile,
) {
  const { rowCount } = await transaction.query(
    'INSERT INTO attachments VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING',
    [trackerId, id, issueId, file.type, file.content],
  )
  return rowCount === 1
}

export async function readAttachment(database: Queryable, trackerId: string, id: string) {
  const { rows } = await database.query<StoredFile>(
    'SELECT type, content FROM attachments WHERE stream_id = $1 AND id = $2 LIMIT 1',
    [trackerId, id],
  )
  return rows[0]
}

export async function readStoredIds(database: Queryable, trackerId: string, issueId: string) {
  const { rows } = await database.query<{ id: string }>(
    'SELECT id FROM attachments WHERE stream_id = $1 AND issue_id = $2 ORDER BY id',
    [trackerId, issueId],
  )
  return rows.map(({ id }) => id)
}
