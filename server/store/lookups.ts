// Every index of issues leads with the stream's id. Given `stream_id = $1`, PostgreSQL expects few rows, takes any of
// those indexes, and may read the whole tracker. So all look-ups are built from `seek`, which leaves it one choice.
// They take the stream's id from $1, and sync/cost.test.ts counts the rows that they read.

/** The nearest row in the index of a column. It may be another stream's. */
function seek(table: string, column: string, comparison: '<' | '>' | '>=', value: string) {
  const direction = comparison === '<' ? 'DESC' : 'ASC'
  return `(SELECT * FROM ${table} WHERE (stream_id, ${column}) ${comparison} ($1, ${value})
           ORDER BY stream_id ${direction}, ${column} ${direction} LIMIT 1)`
}

/** The stream's rows with any of the keys, which are unique in it. */
export const eachOf = (table: string, column: string, keys: string) =>
  `(SELECT DISTINCT unnest(${keys}) AS key) AS wanted
   JOIN LATERAL ${seek(table, column, '>=', 'key')} AS found ON stream_id = $1 AND ${column} = key`

export const HIGHEST_NUMBER = `SELECT number FROM ${seek('issues', 'number', '<', `${Number.MAX_SAFE_INTEGER}`)} AS last
                               WHERE stream_id = $1`

/** Down by number, or up by version. */
export type IssueOrder = 'number' | 'version'

/**
 * The issues that follow $2, each with its `place`: at most $3 of them, and about $4 characters. A page ends with the
 * issue that fills it, so one that is larger than a page still goes out.
 */
export function issuePage(order: IssueOrder) {
  const after = (value: string) => seek('issues', order, order === 'number' ? '<' : '>', value)
  const fits = 'place <= $3 AND before < $4'
  return `WITH RECURSIVE walk AS (
            SELECT *, 1 AS place, 0::bigint AS before FROM ${after('$2::bigint')} AS first WHERE stream_id = $1
            UNION ALL
            SELECT next.*, place + 1, before + walk.size FROM walk, LATERAL ${after(`walk.${order}`)} AS next
            WHERE next.stream_id = $1 AND ${fits}
          )
          SELECT *, place < (SELECT max(place) FROM walk) AS "hasNext" FROM walk WHERE ${fits}`
}
