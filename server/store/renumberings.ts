import type { Queryable } from './database.ts'

/** An issue that came back after a restore, at the time `at`, to find that another had taken its number. */
export type Renumbering = { issueId: string; formerNumber: number; at: number }

/** Oldest first. */
export async function readRenumberings(database: Queryable, streamId: string) {
  const { rows } = await database.query<Renumbering>(
    `SELECT issue_id AS "issueId", former_number AS "formerNumber", at FROM renumberings
     WHERE stream_id = $1 ORDER BY at`,
    [streamId],
  )
  return rows
}

/** An issue's first renumbering is the one that is kept. */
export async function saveRenumberings(
  transaction: Queryable,
  streamId: string,
  renumberings: Renumbering[],
) {
  if (renumberings.length === 0) return
  await transaction.query(
    `INSERT INTO renumberings
     SELECT $1, * FROM jsonb_to_recordset($2) AS renumbering ("issueId" uuid, "formerNumber" bigint, at bigint)
     ON CONFLICT DO NOTHING`,
    [streamId, JSON.stringify(renumberings)],
  )
}
