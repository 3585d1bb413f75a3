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

type Standing = Head & {
  /** Those of the accounts who may read the stream. */
  memberIds: string[]
  /** Whether the readers' head is part of its history. */
  hadHead: boolean
}

type Row = {
  place: number
  version: number
  /** JSON text, which goes from PostgreSQL to the device unparsed. */
  doc: string
  /** The accounts' operations that the record includes. */
  applied: [accountId: string, operationId: string][] | null
}

type RootRow = Omit<Row, 'doc'> & { doc: string | null; standing: Standing }
type IssueRow = Row & { number: number; size: number; hasNext: boolean }

/**
 * One statement, and so one snapshot: the page, its head and who may read it always agree. The first row is the
 * stream's own, with its root if that has changed. `OFFSET 0` keeps receipts to one look-up for each record.
 */
export async function readStoredPage(database: Queryable, query: PageQuery, accountIds: string[]) {
  const { streamId, order, after, size, seen } = query
  const { rows } = await database.query<RootRow | IssueRow>(
    `SELECT place, version, number, size, "hasNext", standing, doc::text, (
       SELECT json_agg(ARRAY[actor_id, id::text])
       FROM (SELECT * FROM receipts WHERE target_id = records.id AND records.doc IS NOT NULL OFFSET 0) AS receipts
       WHERE stream_id = $1 AND actor_id = ANY($7::uuid[]::text[])
         AND (verdict->'version')::bigint > CASE WHEN target_id = $1 THEN $5::bigint ELSE 0 END
     ) AS applied
     FROM (
       SELECT place, id, version, doc, number, size, "hasNext", NULL AS standing FROM (${issuePage(order)}) AS page
       UNION ALL
       SELECT 0, id, doc_version, CASE WHEN doc_version > $5::bigint THEN doc END, NULL, NULL, NULL, json_build_object(
         'version', version,
         'token', token,
         'memberIds', ARRAY(SELECT account_id FROM members WHERE stream_id = $1 AND account_id = ANY($7::uuid[]) AND is_current),
         'hadHead', CASE WHEN $5 >= version THEN $5 = version AND $6::uuid = token
                    ELSE EXISTS (SELECT FROM heads WHERE stream_id = $1 AND version = $5 AND token = $6) END
       ) FROM streams WHERE id = $1
     ) AS records`,
    [streamId, after, size.issues, size.chars, seen?.version ?? 0, seen?.token, accountIds],
  )
  const [root, ...issues] = rows.sort((a, b) => a.place - b.place) as [RootRow?, ...IssueRow[]]
  return root?.place === 0 ? { ...root.standing, root, issues } : undefined
}
