import type { Queryable } from './database.ts'

type IssuePlace = { trackerId: string; issueId: string }

/** The issues that were moved to become this one, directly or through others, the oldest first. */
export async function readOriginals(database: Queryable, copy: IssuePlace): Promise<IssuePlace[]> {
  const found = new Map([[`${copy.trackerId}/${copy.issueId}`, copy]])
  // The loop also visits what it adds. Each key is added once, so pointers that form a circle end it too.
  for (const { trackerId, issueId } of found.values()) {
    const { rows } = await database.query<IssuePlace>(
      `SELECT stream_id AS "trackerId", id AS "issueId" FROM issues
       WHERE doc->'movedTo'->>'issueId' = $2 AND doc->'movedTo'->>'trackerId' = $1`,
      [trackerId, issueId],
    )
    for (const row of rows) found.set(`${row.trackerId}/${row.issueId}`, row)
  }
  return [...found.values()].slice(1).reverse()
}
