import type { Account } from '../accounts/require-account.ts'
import type { Queryable } from './database.ts'

/** By token, those of the sessions that last beyond a time. */
export async function readSessionsLasting(database: Queryable, tokens: string[], beyond: Date) {
  const { rows } = await database.query<Account & { token: string; sessionId: string }>(
    `SELECT token, session.id AS "sessionId", "user".id, name, email
     FROM session JOIN "user" ON "user".id = "userId" WHERE token = ANY($1) AND "expiresAt" > $2`,
    [tokens, beyond],
  )
  return new Map(rows.map(({ token, sessionId, ...account }) => [token, { sessionId, account }]))
}
