import type { Issue } from '#shared/model/issue.ts'
import { encodeParts, jsonArray } from '../json-parts.ts'
import type { Queryable } from './database.ts'
import { eachOf, HIGHEST_NUMBER, issuePage } from './lookups.ts'
import type { EncodedRecord } from './records.ts'

export type PageSize = { issues: number; chars: number }

/** The driver parses all the rows that have arrived without a pause, so a larger page would block other requests. */
const SCAN_PAGE: PageSize = { issues: 500, chars: 500_000 }

const BY_ID = eachOf('issues', 'id', '$2::uuid[]')

export async function readIssues(database: Queryable, streamId: string, ids: string[]): Promise<Issue[]> {
  const { rows } = await database.query<{ doc: Issue }>(`SELECT doc FROM ${BY_ID}`, [streamId, ids])
  return rows.map(({ doc }) => doc)
}

/** `operationIds` is null for an issue that an older Cairn wrote last. */
export async function readIssueRecords(database: Queryable, streamId: string, ids: string[]) {
  const { rows } = await database.query<{
    version: number
    size: number
    doc: Issue
    operationIds: string[] | null
  }>(`SELECT version, size, doc, to_json(operation_ids) AS "operationIds" FROM ${BY_ID}`, [streamId, ids])
  return rows
}

export async function readDigests(database: Queryable, streamId: string, ids: string[]) {
  const { rows } = await database.query<{ id: string; number: number; digest: string | null }>(
    `SELECT id, number, digest FROM ${BY_ID}`,
    [streamId, ids],
  )
  return new Map(rows.map((row) => [row.id, row]))
}

/** Those of the issues that hold any of the other ids anywhere. */
export async function findIssuesHolding(
  database: Queryable,
  streamId: string,
  ids: string[],
  heldIds: string[],
) {
  const { rows } = await database.query<{ id: string }>(
    `SELECT id FROM ${BY_ID} WHERE doc::text LIKE ANY($3)`,
    [streamId, ids, heldIds.map((id) => `%${id}%`)],
  )
  return rows.map(({ id }) => id)
}

export async function readIssueByNumber(database: Queryable, streamId: string, number: number) {
  const { rows } = await database.query<{ doc: Issue }>(
    `SELECT doc FROM ${eachOf('issues', 'number', 'ARRAY[$2::bigint]')}`,
    [streamId, number],
  )
  return rows[0]?.doc
}

export async function readParents(database: Queryable, streamId: string, ids: string[]) {
  const { rows } = await database.query<Pick<Issue, 'id' | 'parentId'>>(
    `SELECT id, doc->>'parentId' AS "parentId" FROM ${BY_ID}`,
    [streamId, ids],
  )
  return rows
}

/** The highest number in use, and which of the wanted ones are. */
export async function readNumbers(database: Queryable, streamId: string, wanted: number[]) {
  const { rows } = await database.query<{ highest: number | null; taken: number[] | null }>(
    `SELECT (${HIGHEST_NUMBER}) AS highest,
            (SELECT jsonb_agg(number) FROM ${eachOf('issues', 'number', '$2::bigint[]')}) AS taken`,
    [streamId, wanted],
  )
  return { highest: rows[0]?.highest ?? 0, taken: new Set(rows[0]?.taken) }
}

export async function saveIssues(transaction: Queryable, streamId: string, issues: EncodedRecord<Issue>[]) {
  if (issues.length === 0) return
  const records = issues.map(({ version, doc: { id, number }, json, operationIds, digest }) => [
    JSON.stringify({ id, number, version, size: json.length, operationIds, digest }).slice(0, -1),
    ',"doc":',
    json,
    '}',
  ])
  await transaction.query(
    `INSERT INTO issues
     SELECT $1, * FROM jsonb_to_recordset($2::text::jsonb)
       AS issue (id uuid, number bigint, version bigint, size integer, doc jsonb, "operationIds" uuid[], digest text)
     ON CONFLICT (stream_id, id) DO UPDATE SET version = excluded.version, size = excluded.size, doc = excluded.doc,
       operation_ids = excluded.operation_ids, digest = excluded.digest`,
    [streamId, encodeParts(jsonArray(records))],
  )
}

/** Every issue of a tracker, with one page in memory at a time. Each is parsed only when it is asked for. */
export async function* scanIssues(database: Queryable, streamId: string): AsyncGenerator<Issue> {
  for (let below = Number.MAX_SAFE_INTEGER, hasNext = true; hasNext; ) {
    const { rows } = await database.query<{ json: string; number: number; hasNext: boolean }>(
      `SELECT doc::text AS json, number, "hasNext" FROM (${issuePage('number')}) AS page ORDER BY place`,
      [streamId, below, SCAN_PAGE.issues, SCAN_PAGE.chars],
    )
    for (const { json } of rows) yield JSON.parse(json)
    below = rows.at(-1)?.number ?? 0
    hasNext = rows.at(-1)?.hasNext ?? false
  }
}

type Textless = { version: number; doc: Issue; commenters: string[]; conflicted: string[] }

/** The issues that changed after a version, with no long text. Of a live comment or a conflict, only its author is read. */
export async function* readTextlessSince(
  database: Queryable,
  streamId: string,
  since: number,
): AsyncGenerator<Issue> {
  for (let version: number | undefined = since; version !== undefined; ) {
    // Each mention of a stored document decompresses it, so it is first copied, once.
    const { rows }: { rows: Textless[] } = await database.query<Textless>(
      `SELECT version, whole - '{body,history,comments,conflicts}'::text[] AS doc,
              jsonb_path_query_array(whole, '$.comments[*] ? (!exists(@.deletedAt)).author') AS commenters,
              jsonb_path_query_array(whole, '$.conflicts[*].by') AS conflicted
       FROM (${issuePage('version')}) AS page, LATERAL (SELECT jsonb_path_query_first(doc, '$') AS whole OFFSET 0) AS copy
       ORDER BY place`,
      [streamId, version, SCAN_PAGE.issues, SCAN_PAGE.chars],
    )
    for (const { doc, commenters, conflicted } of rows) {
      const comments = commenters.map((author) => ({ author, body: '' }))
      yield { ...doc, body: '', comments, conflicts: conflicted.map((by) => ({ by })) } as Issue
    }
    version = rows.at(-1)?.version
  }
}
