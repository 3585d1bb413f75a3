import type { Pool } from 'pg'
import type { RecordPage } from './records.ts'

/** About as many bytes as one of Cairn's pages. */
const ISSUES_A_PAGE = 500
const ABOVE_ALL = 2 ** 31 - 1

/** Newest first, by key. */
export async function readPage(pool: Pool, below = ABOVE_ALL): Promise<RecordPage> {
  const docs = async (sql: string, ...values: number[]) =>
    (await pool.query(sql, values)).rows.map(({ doc }) => doc)
  const issues = await docs(
    'SELECT doc FROM baseline.issues WHERE number < $1 ORDER BY number DESC LIMIT $2',
    below,
    ISSUES_A_PAGE,
  )
  const lowest = issues.at(-1)?.number ?? below
  const comments = await docs(
    'SELECT doc FROM baseline.comments WHERE issue >= $1 AND issue < $2',
    lowest,
    below,
  )
  return { issues, comments, below: issues.length < ISSUES_A_PAGE ? null : lowest }
}
