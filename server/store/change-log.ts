import type { Standing } from '#shared/model/person.ts'
import type { Effects } from '#shared/operations/effects.ts'
import type { Erasure } from '#shared/operations/erasure.ts'
import { encodeParts, jsonArray } from '../json-parts.ts'
import type { Queryable } from './database.ts'

/** One row of the change log: an operation that was applied, or a record that healing changed. */
export type Change = {
  version: number
  /** Null where healing changed the record. */
  operationId: string | null
  name: string
  targetId: string
  actorId: string
  /** These two are as they were before the operation, and are set only for a change to a tracker's root. */
  actorName: string | null
  actorStanding: Standing
  at: number
  /** As `loggedArgs` leaves them. Null once their text has been purged. */
  args: unknown
  effects: Effects | null
  /** The change was made once before, on a server that has since been restored. Nobody should be told again. */
  isRepeat: boolean
}

/** On a transaction's last change to a record: the version that it had before, the `Delta` from there, and its digest. */
export type Step = { fromVersion: number; delta: string | null; digest: string }

/** `rows` are the JSON texts of changes, each with its step if it has one. */
export async function appendChanges(transaction: Queryable, streamId: string, rows: string[]) {
  await transaction.query(
    `INSERT INTO changes
     SELECT $1, * FROM jsonb_to_recordset($2::text::jsonb) AS change (
       version bigint, "operationId" uuid, name text, "targetId" uuid, "actorId" text, "actorName" text,
       "actorStanding" text, at bigint, args jsonb, effects jsonb, "isRepeat" boolean, "fromVersion" bigint, delta text, digest text
     )`,
    [streamId, encodeParts(jsonArray(rows))],
  )
}

export type LoggedOperation = Omit<Change, 'effects' | 'isRepeat'> & { operationId: string }

/** The logged operations on a record that have any of the ids, oldest first. */
export async function readLoggedOperations(
  database: Queryable,
  streamId: string,
  targetId: string,
  operationIds: string[],
) {
  if (operationIds.length === 0) return []
  const { rows } = await database.query<LoggedOperation>(
    `SELECT version, operation_id AS "operationId", name, target_id AS "targetId", actor_id AS "actorId",
            actor_name AS "actorName", actor_standing AS "actorStanding", at, args
     FROM (SELECT * FROM changes WHERE target_id = $2 OFFSET 0) AS changes
     WHERE stream_id = $1 AND operation_id = ANY($3::uuid[]) ORDER BY version`,
    [streamId, targetId, operationIds],
  )
  return rows
}

/** Whether the record has had this digest in the history that the log remembers, or healing has taken such a copy. */
export async function hadDigest(database: Queryable, streamId: string, targetId: string, digest: string) {
  const { rowCount } = await database.query(
    `SELECT FROM (SELECT * FROM changes WHERE target_id = $2 OFFSET 0) AS changes
     WHERE stream_id = $1 AND (digest = $3 OR (operation_id IS NULL AND args->>'copyDigest' = $3)) LIMIT 1`,
    [streamId, targetId, digest],
  )
  return rowCount === 1
}

export async function replaceArgs(
  transaction: Queryable,
  streamId: string,
  changes: Pick<Change, 'version' | 'args'>[],
) {
  for (const { version, args } of changes) {
    await transaction.query('UPDATE changes SET args = $3 WHERE stream_id = $1 AND version = $2', [
      streamId,
      version,
      JSON.stringify(args),
    ])
  }
}

/** The issues that have changed since a version, as far as the log remembers. */
export async function readIssueIdsChangedSince(database: Queryable, streamId: string, version: number) {
  const { rows } = await database.query<{ id: string }>(
    'SELECT DISTINCT target_id AS id FROM changes WHERE stream_id = $1 AND version > $2 AND target_id <> $1',
    [streamId, version],
  )
  return rows.map(({ id }) => id)
}

/** Takes purged text out of the log (sync rule 10). Any of the issue's deltas may quote it, so they all go. */
export async function eraseFromChanges(transaction: Queryable, streamId: string, erasures: Erasure[]) {
  if (erasures.length === 0) return
  const holdsText = `name NOT IN ('issue.purge', 'comment.purge') AND EXISTS (
    SELECT FROM erased WHERE "issueId" = target_id AND ("commentId" IS NULL OR "commentId" = args->>'commentId'))`
  await transaction.query(
    `WITH erased AS (SELECT * FROM jsonb_to_recordset($2) AS erasure ("issueId" uuid, "commentId" text))
     UPDATE changes SET delta = NULL,
       args = CASE WHEN ${holdsText} THEN NULL ELSE args END,
       effects = CASE WHEN name IN ('issue.purge', 'comment.purge') THEN effects
                      WHEN ${holdsText} THEN NULL ELSE effects END
     WHERE stream_id = $1 AND target_id IN (SELECT "issueId" FROM erased)`,
    [streamId, JSON.stringify(erasures)],
  )
}

/** Leaves no earlier name of a former member in the log. The root's deltas hold the names of its members. */
export async function replaceActorName(
  transaction: Queryable,
  streamId: string,
  actorId: string,
  name: string,
) {
  await transaction.query(
    `UPDATE changes SET delta = NULL, actor_name = CASE WHEN actor_id = $2 THEN $3 ELSE actor_name END
     WHERE stream_id = $1 AND target_id = $1`,
    [streamId, actorId, name],
  )
}
