import type { Head } from '#shared/protocol/wire.ts'
import type { Queryable } from './database.ts'
import type { PageSize } from './issues.ts'
import { type IssueOrder, issuePage } from './lookups.ts'

export type PageQuery = {
  streamId: string
  order: IssueOrder
  /** The number or the version at which the last page ended. */
  after: number
  size: PageSize
  /** The newest point of the stream that the readers have seen, if any. */
  seen?: Head
}

export type StoredPage = Head & {
  /** Those of the accounts who may read it. */
  memberIds: string[]
  /** Whether the readers' head is part of the stream's history. */
  hadHead: boolean
  /** Records are JSON text, which goes from PostgreSQL to the device unparsed. The root is there if it changed. */
  root: string | null
  issues: string
  chars: number
  /** The last issue, if more follow it. */
  last: { number: number; version: number } | null
  /** By account, the ids of its operations that these records include. */
  included: Record<string, string[]>
}

const record = (version: string) => `'{"version":' || ${version} || ',"doc":' || doc::text || '}'`

/**
 * One statement, and so one snapshot: the page, its head and who may read it always agree. `OFFSET 0` keeps the
 * receipts to one look-up for each record.
 */
export async function readStoredPage(database: Queryable, query: PageQuery, accountIds: string[]) {
  const { streamId, order, after, size, seen } = query
  const { rows } = await database.query<StoredPage>(
    `WITH page AS (${issuePage(order)})
     SELECT version, token,
       ARRAY(SELECT account_id FROM members WHERE stream_id = $1 AND account_id = ANY($7::uuid[]) AND is_current) AS "memberIds",
       CASE WHEN $5::bigint >= version THEN $5 = version AND $6::uuid = token
            ELSE EXISTS (SELECT FROM heads WHERE stream_id = $1 AND version = $5 AND token = $6) END AS "hadHead",
       CASE WHEN doc_version > $5 THEN ${record('doc_version')} END AS root,
       (SELECT coalesce(string_agg(${record('version')}, ',' ORDER BY place), '') FROM page) AS issues,
       (SELECT coalesce(sum(size), 0) FROM page) AS chars,
       (SELECT CASE WHEN "hasNext" THEN json_build_object('number', number, 'version', version) END
        FROM page ORDER BY place DESC LIMIT 1) AS last,
       (SELECT coalesce(json_object_agg(actor_id, ids), '{}') FROM (
          SELECT actor_id, json_agg(id) AS ids
          FROM (SELECT id AS target FROM page UNION ALL SELECT $1 WHERE doc_version > $5) AS sent,
               LATERAL (SELECT * FROM receipts WHERE target_id = target OFFSET 0) AS receipts
          WHERE stream_id = $1 AND actor_id = ANY($7::uuid[]::text[])
            AND (verdict->'version')::bigint > CASE WHEN target = $1 THEN $5 ELSE 0 END
          GROUP BY actor_id
        ) AS applied) AS included
     FROM streams WHERE id = $1`,
    [streamId, after, size.issues, size.chars, seen?.version ?? 0, seen?.token, accountIds],
  )
  return rows[0]
}
