import { pipeline } from 'node:stream/promises'
import pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import type { Queryable } from './database.ts'

export type StoredFile = { type: string; content: Buffer<ArrayBuffer> }
export type Place = { trackerId: string; issueId: string; id: string }
export type StreamedFile = {
  type: string
  uploadedBy: string
  /** Exactly how much `content` yields. */
  bytes: number
  content: AsyncIterable<Uint8Array>
}

/** For content that is small enough to hold in memory. A repeat changes nothing. */
export async function saveAttachment(
  transaction: Queryable,
  { trackerId, issueId, id }: Place,
  file: StoredFile,
) {
  await transaction.query(
    `INSERT INTO attachments (stream_id, id, issue_id, type, content) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT DO NOTHING`,
    [trackerId, id, issueId, file.type, file.content],
  )
}

/**
 * Uses COPY, the only way to send PostgreSQL a value piece by piece. COPY cannot skip a row that exists, so a repeat
 * fails the transaction with an error that `isAlreadyStored` recognises.
 */
export async function streamAttachmentIn(transaction: pg.PoolClient, place: Place, file: StreamedFile) {
  const copy = copyFrom(
    'COPY attachments (stream_id, id, issue_id, uploaded_by, type, content) FROM STDIN (FORMAT binary)',
  )
  await pipeline(binaryRow(place, file), transaction.query(copy))
}

const UNIQUE_VIOLATION = '23505'

export const isAlreadyStored = (error: unknown) =>
  error instanceof pg.DatabaseError && error.code === UNIQUE_VIOLATION && error.table === 'attachments'

/** The binary format's signature, followed by four bytes of flags and four for the length of an extension. */
const COPY_HEADER = Buffer.from('PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0', 'latin1')
const COPY_TRAILER = integer(2, -1)

/** A row is the number of its fields, and then each field's length and bytes. */
async function* binaryRow({ trackerId, id, issueId }: Place, file: StreamedFile) {
  const ids = [trackerId, id, issueId, file.uploadedBy]
  const fields = [...ids.map((uuid) => Buffer.from(uuid.replaceAll('-', ''), 'hex')), Buffer.from(file.type)]
  yield Buffer.concat([
    COPY_HEADER,
    integer(2, fields.length + 1),
    ...fields.flatMap((field) => [integer(4, field.length), field]),
    integer(4, file.bytes),
  ])
  yield* file.content
  yield COPY_TRAILER
}

function integer(width: number, value: number) {
  const bytes = Buffer.alloc(width)
  bytes.writeIntBE(value, 0, width)
  return bytes
}

/** Reads none of the content. Every issue's copy of a file is the same, so any of them will do. */
export async function describeAttachment(database: Queryable, trackerId: string, id: string) {
  const { rows } = await database.query<{ type: string; bytes: number; isCompressed: boolean }>(
    `SELECT type, octet_length(content) AS bytes, pg_column_compression(content) IS NOT NULL AS "isCompressed"
     FROM attachments WHERE stream_id = $1 AND id = $2 LIMIT 1`,
    [trackerId, id],
  )
  return rows[0]
}

/** Undefined if the file has been purged. `start` counts from zero. */
export async function readAttachmentPart(
  database: Queryable,
  { trackerId, id }: Omit<Place, 'issueId'>,
  start: number,
  length: number,
) {
  const { rows } = await database.query<{ part: Buffer }>(
    'SELECT substring(content FROM $3 FOR $4) AS part FROM attachments WHERE stream_id = $1 AND id = $2 LIMIT 1',
    [trackerId, id, start + 1, length],
  )
  return rows[0]?.part
}

export async function readStoredIds(database: Queryable, trackerId: string, issueId: string) {
  const { rows } = await database.query<{ id: string }>(
    'SELECT id FROM attachments WHERE stream_id = $1 AND issue_id = $2 ORDER BY id',
    [trackerId, issueId],
  )
  return rows.map(({ id }) => id)
}

/** Whether the issue lists the file, without fetching its whole discussion. Undefined if there is no such issue. */
export async function readListing(database: Queryable, { trackerId, issueId, id }: Place) {
  const { rows } = await database.query<{ isPurged: boolean; isListed: boolean }>(
    `SELECT doc @> '{"purged": true}' AS "isPurged", doc @> $3 AS "isListed"
     FROM issues WHERE stream_id = $1 AND id = $2`,
    [trackerId, issueId, { attachments: [{ id }] }],
  )
  return rows[0]
}

const OWNER_COLUMNS = { tracker: 'stream_id', account: 'uploaded_by' }

/** The size of a tracker's files, or of those that an account has uploaded to any tracker. */
export async function readStoredBytes(database: Queryable, owner: keyof typeof OWNER_COLUMNS, id: string) {
  const { rows } = await database.query<{ bytes: number | null }>(
    `SELECT sum(octet_length(content)) AS bytes FROM attachments WHERE ${OWNER_COLUMNS[owner]} = $1`,
    [id],
  )
  return rows[0]?.bytes ?? 0
}

/** Until the transaction ends, no other server can commit an upload by this account. Take it after the tracker's lock. */
export async function lockUploadsOf(transaction: Queryable, accountId: string) {
  await transaction.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [`uploads ${accountId}`])
}
