import type { Head, Verdict } from '#shared/protocol/wire.ts'
import type { Queryable } from './database.ts'
import type { PageSize } from './issues.ts'
import { type IssueOrder, issuePage } from './lookups.ts'
import { ANY_ACTOR } from './receipts.ts'

export type PageQuery = {
  streamId: string
  order: IssueOrder
  /** The number or the version at which the last page ended. */
  after: number
  size: PageSize
  /** The newest point of the stream that the readers have seen, if any. */
  seen?: Head
  /** The root is sent if it has changed since this version. */
  rootAfter: number
  /** The readers hold the root, or every issue, as it was at this version or later. So deltas from there will do. */
  deltasSince: { root?: number; issues?: number }
  /** An issue whose JSON is longer than this comes with no `doc`. */
  longestChars: number
}

type Standing = Head & {
  /** Those of the accounts who may read the stream. */
  memberIds: string[]
  /** Whether the readers' head is part of its history. */
  hadHead: boolean
}

/** JSON stays text, which goes from PostgreSQL to the device unparsed. */
export type PageRow = {
  place: number
  id: string
  version: number
  digest: string | null
  /** Either these two are set, or `steps`, or for a root that has not changed and a record that is too long, none. */
  doc: string | null
  operationIds: string | null
  steps: string | null
  /** The accounts' operations that the record includes. One that healing took out again has its new verdict. */
  operations: [actorId: string, operationId: string, refusal?: Verdict | null][] | null
}

type RootRow = PageRow & { standing: Standing }
type IssueRow = PageRow & { number: number; hasNext: boolean }

/** A record's deltas since `since`, if the log has all of them and they are shorter than the record. */
const DELTAS = `
  SELECT '[' || string_agg('{"from":' || from_version || ',"to":' || version
                           || ',"delta":' || delta || '}', ',' ORDER BY version) || ']' AS steps,
         json_agg(ARRAY[actor_id, operation_id::text]) FILTER (WHERE actor_id = ANY($7)) AS operations
  FROM (SELECT * FROM changes WHERE target_id = records.id AND version > records.since OFFSET 0) AS changes
  WHERE stream_id = $1
  HAVING count(delta) = count(from_version) AND min(from_version) <= records.since
     AND sum(octet_length(delta)) < records.size`

const RECEIPTS = `
  SELECT json_agg(json_build_array(actor_id, id, CASE WHEN verdict->>'status' = 'refused' THEN verdict END))
  FROM (SELECT * FROM receipts WHERE target_id = records.id OFFSET 0) AS receipts
  WHERE stream_id = $1 AND (actor_id = ANY($7) OR actor_id = '${ANY_ACTOR}')
    AND (verdict->'version')::bigint > CASE WHEN target_id = $1 THEN $8::bigint ELSE 0 END`

/**
 * One statement, and so one snapshot: the page, its head and who may read it always agree. The first row is the
 * stream's own, with its root if that has changed. `OFFSET 0` keeps the log and receipts to one look-up for each record.
 */
export async function readStoredPage(database: Queryable, query: PageQuery, accountIds: string[]) {
  const { streamId, order, after, size, seen, rootAfter, deltasSince, longestChars } = query
  const isWhole = 'steps IS NULL AND fits'
  const { rows } = await database.query<RootRow | IssueRow>(
    `SELECT place, id, version, number, "hasNext", standing, digest, steps,
            CASE WHEN ${isWhole} THEN doc::text END AS doc,
            CASE WHEN ${isWhole} THEN to_json(operation_ids)::text END AS "operationIds",
            CASE WHEN ${isWhole} THEN (${RECEIPTS}) ELSE deltas.operations END AS operations
     FROM (
       SELECT place, id, version, doc, operation_ids, digest, size, size <= $11::bigint AS fits, $10::bigint AS since,
              number, "hasNext", NULL AS standing
       FROM (${issuePage(order)}) AS page
       UNION ALL
       SELECT 0, id, doc_version, doc, operation_ids, digest, size, doc_version > $8::bigint, $9::bigint,
              NULL, NULL, json_build_object(
         'version', version,
         'token', token,
         'memberIds', ARRAY(
           SELECT account_id FROM members WHERE stream_id = $1 AND account_id = ANY($7::text[]::uuid[]) AND is_current
         ),
         'hadHead', CASE WHEN $5::bigint >= version THEN $5 = version AND $6::uuid = token
                    ELSE EXISTS (SELECT FROM heads WHERE stream_id = $1 AND version = $5 AND token = $6) END
       ) FROM streams WHERE id = $1
     ) AS records LEFT JOIN LATERAL (${DELTAS}) AS deltas ON true`,
    [
      ...[streamId, after, size.issues, size.chars, seen?.version ?? 0, seen?.token, accountIds],
      ...[rootAfter, deltasSince.root, deltasSince.issues, longestChars],
    ],
  )
  const [root, ...issues] = rows.sort((a, b) => a.place - b.place) as [RootRow?, ...IssueRow[]]
  return root?.place === 0 ? { ...root.standing, root, issues } : undefined
}
