import type { Verdict } from '#shared/protocol/wire.ts'
import type { Queryable } from './database.ts'
import { eachOf } from './lookups.ts'

/** The final verdict on an operation, from which a repeat is answered (sync rule 4). It holds no one's text. */
export type Receipt = { id: string; targetId: string; actorId: string; verdict: Verdict }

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
     SELECT $1, * FROM jsonb_to_recordset($2) AS receipt (id uuid, "targetId" uuid, "actorId" text, verdict jsonb)`,
    [streamId, JSON.stringify(receipts)],
  )
}
