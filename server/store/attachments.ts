import type { Queryable } from './database.ts'

export type StoredFile = { type: string; content: Buffer<ArrayBuffer> }
type Place = { trackerId: string; issueId: string; id: string }

export async function saveAttachment(
  transaction: Queryable,
  { trackerId, issueId, id }: Place,
  file: StoredFile,
) {
  await transaction.query('INSERT INTO attachments VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING', [
    trackerId,
    id,
    issueId,
    file.type,
    file.content,
  ])
}

export async function readAttachment(database: Queryable, trackerId: string, id: string) {
  const { rows } = await database.query<StoredFile>(
    'SELECT type, content FROM attachments WHERE stream_id = $1 AND id = $2',
    [trackerId, id],
  )
  return rows[0]
}
