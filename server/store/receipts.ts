import type { Verdict } from '#shared/protocol/wire.ts'
import type { Queryable } from './database.ts'
import { eachOf } from './lookups.ts'

/** The final verdict on an operation, from which a repeat is answered (sync rule 4). It holds no one's text. */
export type Receipt = { id: string; targetId: string; actorId: string; verdict: Verdict }

/**
 * The actor of a receipt that healing made. The copy that it came from says that it was applied, but not by whom.
 * It also takes the place of a reporter whose report was purged.
 */
export const ANY_ACTOR = '*'

export async function readReceipts(database: Queryable, streamId: string, ids: string[]): Promise<Receipt[]> {
  const { rows } = await database.query<Receipt>(
    `SELECT id, target_id AS "targetId", actor_id AS "actorId", verdict
     FROM ${eachOf('receipts', 'id', '$2::uuid[]')}`,
    [streamId, ids],
  )
  return rows
}

export async function saveReceipts(transaction: Queryable, streamId: string, receipts: Receipt[]) {
  if (receipts.length === 0) return
  await transaction.query(
    `INSERT INTO receipts
     SELECT $1, * FROM jsonb_to_recordset($2) AS receipt (id uuid, "targetId" uuid, "actorId" text, verdict jsonb)
     ON CONFLICT (stream_id, id) DO UPDATE
     SET target_id = excluded.target_id, actor_id = excluded.actor_id, verdict = excluded.verdict`,
    [streamId, JSON.stringify(receipts)],
  )
}

/** By record, the operations that were applied to it, oldest first. */
export async function readAppliedIds(database: Queryable, streamId: string, targetIds: string[]) {
  if (targetIds.length === 0) return new Map<string, string[]>()
  const { rows } = await database.query<{ target: string; ids: string[] }>(
    `SELECT target, json_agg(id ORDER BY verdict->'version') AS ids
     FROM unnest($2::uuid[]) AS target, LATERAL (SELECT * FROM receipts WHERE target_id = target OFFSET 0) AS receipts
     WHERE stream_id = $1 AND verdict->>'status' = 'applied' GROUP BY target`,
    [streamId, targetIds],
  )
  return new Map(rows.map(({ target, ids }) => [target, ids]))
}
