import pg from 'pg'
import type { DataIssue, Dataset } from '../data/dataset.ts'
import { tidyDatabase } from '../stage/start-postgres.ts'
import type { CommentRecord, IssueRecord } from './records.ts'

const BATCH = 1000

const TABLES = `
  CREATE SCHEMA baseline;
  CREATE TABLE baseline.issues (number integer PRIMARY KEY, doc jsonb NOT NULL);
  CREATE TABLE baseline.comments (issue integer, id integer, doc jsonb NOT NULL, PRIMARY KEY (issue, id));`
const ADD_ISSUES = `INSERT INTO baseline.issues SELECT (doc->'number')::int, doc FROM jsonb_array_elements($1) doc`
const ADD_COMMENTS = `INSERT INTO baseline.comments
  SELECT (doc->'issue')::int, (doc->'id')::int, doc FROM jsonb_array_elements($1) doc`

const toIssue = ({ comments, open, labels, ...issue }: DataIssue): IssueRecord => ({
  ...issue,
  state: open ? 'open' : 'closed',
  priority: 'none',
  labels: labels.map((label) => label.toLowerCase()),
  commentCount: comments.length,
})

/** Gives Plain and Replicache their tables, beside Cairn's, unless they have them. */
export async function seedTables(databaseUrl: string, data: Dataset) {
  let lastId = 0
  const toComments = ({ number, createdAt, comments }: DataIssue) =>
    comments.map((comment): CommentRecord => ({ ...comment, id: ++lastId, issue: number, createdAt }))

  const client = new pg.Client(databaseUrl)
  await client.connect()
  try {
    if ((await client.query(`SELECT to_regnamespace('baseline') AS found`)).rows[0].found) return
    await client.query(`BEGIN; ${TABLES}`)
    for (let start = 0; start < data.length; start += BATCH) {
      const batch = data.slice(start, start + BATCH)
      await client.query(ADD_ISSUES, [JSON.stringify(batch.map(toIssue))])
      await client.query(ADD_COMMENTS, [JSON.stringify(batch.flatMap(toComments))])
    }
    await client.query('COMMIT')
  } finally {
    await client.end()
  }
  await tidyDatabase(databaseUrl)
}
