import type { Queryable } from './database.ts'

export type Reporter = { trackerId: string; issueId: string; token: string; email: string | null }

const SELECT = 'SELECT stream_id AS "trackerId", issue_id AS "issueId", token, email FROM reporters'

export async function saveReporter(transaction: Queryable, { trackerId, issueId, token, email }: Reporter) {
  await transaction.query('INSERT INTO reporters VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING', [
    trackerId,
    issueId,
    token,
    email,
  ])
}

export const readReporterByToken = async (database: Queryable, token: string) =>
  (await database.query<Reporter>(`${SELECT} WHERE token = $1`, [token])).rows[0]

export const readReporterOf = async (database: Queryable, trackerId: string, issueId: string) =>
  (await database.query<Reporter>(`${SELECT} WHERE stream_id = $1 AND issue_id = $2`, [trackerId, issueId]))
    .rows[0]

export const hasReporters = async (database: Queryable, trackerId: string) =>
  (await database.query('SELECT FROM reporters WHERE stream_id = $1 LIMIT 1', [trackerId])).rowCount === 1
