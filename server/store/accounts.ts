import type { Queryable } from './database.ts'

export async function readEmail(database: Queryable, accountId: string) {
  return (await database.query<{ email: string }>('SELECT email FROM "user" WHERE id = $1', [accountId]))
    .rows[0]?.email
}
