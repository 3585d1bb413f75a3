import type { Verdict } from '#shared/protocol/wire.ts'
import type { Queryable } from './database.ts'

/** The final verdict on an operation, from which a repeat is answered (sync rule 4). It holds no one's text. */
export type Receipt = { id: string; targetId: string; actorId: string; verdict: Verdict }

export async function readReceipts(database: Queryable, streamId: string, ids: string[]): Promise<Receipt[]> {
  const { rows } = await database.query<Receipt>(
    `SELECT id, target_id AS "targetId", actor_id AS "actorId", verdict
     FROM receipts WHERE stream_id = $1 AND id = ANY($2::uuid[])`,
    [streamId, ids],
  )
  return rows
}

export async function saveReceipts(transaction: Queryable, streamId: string, receipts: Receipt[]) {
  if (receipts.length === 0) return
  await transaction.query(
    `INSERT INTO receipts
     SELECT $1, * FROM jsonb_to_recordset($2) AS receipt (id uuid, "targetId" uuid, "actorId" text, verdict jsonb)`,
    [streamId, JSON.stringify(receipts)],
  )
}

/** The ids of an account's operations that were applied to these issues, and to the root after `rootSince`. */
export async function readApplied(
  database: Queryable,
  { streamId, actorId }: { streamId: string; actorId: string },
  targetIds: string[],
  rootSince: number,
) {
  const { rows } = await database.query<{ id: string }>(
    `SELECT id FROM receipts
     WHERE stream_id = $1 AND target_id = ANY($3::uuid[]) AND actor_id = $2
       AND (verdict->'version')::bigint > CASE WHEN target_id = $1 THEN $4::bigint ELSE 0 END`,
    [streamId, actorId, targetIds, rootSince],
  )
  return rows.map(({ id }) => id)
}
