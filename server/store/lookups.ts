// Issues and receipts have no statistics (migration 6). These two shapes of query use the right index without any.
// Both take the stream's id from $1.

/** The stream's rows with any of the keys, found one key at a time. `= ANY` of many keys would read them all. */
export const eachOf = (table: string, column: string, keys: string) =>
  `(SELECT DISTINCT unnest(${keys}) AS key) AS wanted,
   LATERAL (SELECT * FROM ${table} WHERE stream_id = $1 AND ${column} = wanted.key OFFSET 0) AS ${table}`

/**
 * The stream's issues that follow $2 in an order. Given `stream_id = $1`, PostgreSQL would expect few of them,
 * and sort them all for each page.
 */
export const ISSUES_AFTER = {
  'number DESC': `issues WHERE (stream_id, number) < ($1, $2::bigint) AND (stream_id, number) > ($1, -1)
                  ORDER BY stream_id DESC, number DESC`,
  version: `issues WHERE (stream_id, version) > ($1, $2::bigint) AND (stream_id, version) < ($1, ${Number.MAX_SAFE_INTEGER})
            ORDER BY stream_id, version`,
}

export type IssueOrder = keyof typeof ISSUES_AFTER

/** At most $3 of those issues and about $4 characters. It ends with the one that fills it, however large that is. */
export const issuePage = (order: IssueOrder) =>
  `SELECT * FROM (
     SELECT *, row_number() OVER page AS place, sum(size) OVER page - size AS before,
            lead(true, 1, false) OVER page AS "hasNext"
     FROM (SELECT * FROM ${ISSUES_AFTER[order]} LIMIT $3 + 1) AS candidates
     WINDOW page AS (ORDER BY ${order})
   ) AS measured WHERE place <= $3 AND before < $4 ORDER BY place`
