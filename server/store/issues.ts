import type { Issue } from '#shared/model/issue.ts'
import type { Queryable } from './database.ts'

export type StoredIssue = { version: number; doc: Issue }

export type PageSize = { issues: number; chars: number }

const SCAN_PAGE: PageSize = { issues: 2000, chars: 4_000_000 }

export async function readIssues(database: Queryable, streamId: string, ids: string[]): Promise<Issue[]> {
  const { rows } = await database.query<{ doc: Issue }>(
    'SELECT doc FROM issues WHERE stream_id = $1 AND id = ANY($2::uuid[])',
    [streamId, ids],
  )
  return rows.map(({ doc }) => doc)
}

export async function readIssueByNumber(database: Queryable, streamId: string, number: number) {
  const { rows } = await database.query<{ doc: Issue }>(
    'SELECT doc FROM issues WHERE stream_id = $1 AND number = $2',
    [streamId, number],
  )
  return rows[0]?.doc
}

export async function readParents(database: Queryable, streamId: string, ids: string[]) {
  const { rows } = await database.query<Pick<Issue, 'id' | 'parentId'>>(
    `SELECT id, doc->>'parentId' AS "parentId" FROM issues WHERE stream_id = $1 AND id = ANY($2::uuid[])`,
    [streamId, ids],
  )
  return rows
}

/** The highest number in use, and which of the wanted ones are. */
export async function readNumbers(database: Queryable, streamId: string, wanted: number[]) {
  const { rows } = await database.query<{ highest: number | null; taken: number[] | null }>(
    `SELECT (SELECT max(number) FROM issues WHERE stream_id = $1) AS highest,
            (SELECT jsonb_agg(number) FROM issues WHERE stream_id = $1 AND number = ANY($2::bigint[])) AS taken`,
    [streamId, wanted],
  )
  return { highest: rows[0]?.highest ?? 0, taken: new Set(rows[0]?.taken) }
}

export async function saveIssues(transaction: Queryable, streamId: string, issues: StoredIssue[]) {
  if (issues.length === 0) return
  const records = issues.map(({ version, doc }) => {
    const json = JSON.stringify(doc)
    return `{"id":"${doc.id}","number":${doc.number},"version":${version},"size":${json.length},"doc":${json}}`
  })
  await transaction.query(
    `INSERT INTO issues
     SELECT $1, * FROM jsonb_to_recordset($2) AS issue (id uuid, number bigint, version bigint, size integer, doc jsonb)
     ON CONFLICT (stream_id, id) DO UPDATE SET version = excluded.version, size = excluded.size, doc = excluded.doc`,
    [streamId, `[${records.join()}]`],
  )
}

/** The next issues of a first copy, newest first. Numbers never change, so no issue is passed over. */
export const readIssuesBelow = (database: Queryable, streamId: string, number: number, size: PageSize) =>
  readPage(database, 'number < $2', 'number DESC', [streamId, number, size.issues, size.chars])

export const readIssuesSince = (database: Queryable, streamId: string, version: number, size: PageSize) =>
  readPage(database, 'version > $2', 'version', [streamId, version, size.issues, size.chars])

/** Every issue of a tracker, with one page in memory at a time. */
export async function* scanIssues(database: Queryable, streamId: string): AsyncGenerator<Issue> {
  for (let below = Number.MAX_SAFE_INTEGER, hasNext = true; hasNext; ) {
    const page = await readIssuesBelow(database, streamId, below, SCAN_PAGE)
    for (const { doc } of page.issues) yield doc
    below = page.issues.at(-1)?.doc.number ?? 0
    hasNext = page.hasNext
  }
}

/** The issues that changed after a version, with every long text left in the database. */
export async function* readTextlessSince(
  database: Queryable,
  streamId: string,
  since: number,
): AsyncGenerator<Issue> {
  for (let version: number | undefined = since; version !== undefined; ) {
    const { rows }: { rows: StoredIssue[] } = await database.query<StoredIssue>(
      `SELECT version, doc || jsonb_build_object(
         'body', '', 'history', '[]'::jsonb,
         'comments', (SELECT coalesce(jsonb_agg(item || '{"body": ""}'), '[]') FROM jsonb_array_elements(doc->'comments') item),
         'conflicts', (SELECT coalesce(jsonb_agg(item - '{base,value}'::text[]), '[]') FROM jsonb_array_elements(doc->'conflicts') item)
       ) AS doc
       FROM issues WHERE stream_id = $1 AND version > $2 ORDER BY version LIMIT $3`,
      [streamId, version, SCAN_PAGE.issues],
    )
    for (const { doc } of rows) yield doc
    version = rows.at(-1)?.version
  }
}

/** A page ends with the issue that fills it, so one that is larger than a page still goes out. */
async function readPage(database: Queryable, where: string, order: string, values: unknown[]) {
  const { rows } = await database.query<StoredIssue & { size: number; hasNext: boolean }>(
    `SELECT version, doc, size, "hasNext" FROM (
       SELECT *, row_number() OVER page AS place, sum(size) OVER page - size AS before,
              lead(true, 1, false) OVER page AS "hasNext"
       FROM (SELECT * FROM issues WHERE stream_id = $1 AND ${where} ORDER BY ${order} LIMIT $3 + 1) AS candidates
       WINDOW page AS (ORDER BY ${order})
     ) AS measured WHERE place <= $3 AND before < $4 ORDER BY place`,
    values,
  )
  return {
    issues: rows.map(({ version, doc }) => ({ version, doc })),
    chars: rows.reduce((sum, { size }) => sum + size, 0),
    hasNext: rows.at(-1)?.hasNext ?? false,
  }
}
