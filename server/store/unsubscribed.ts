import type { Queryable } from './database.ts'

export async function isUnsubscribed(database: Queryable, email: string) {
  return (await database.query('SELECT FROM unsubscribed WHERE email = lower($1)', [email])).rowCount === 1
}

export async function setUnsubscribed(database: Queryable, email: string, unsubscribed: boolean) {
  await database.query(
    unsubscribed
      ? 'INSERT INTO unsubscribed VALUES (lower($1)) ON CONFLICT DO NOTHING'
      : 'DELETE FROM unsubscribed WHERE email = lower($1)',
    [email],
  )
}
