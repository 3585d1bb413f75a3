import type { Letter } from '../mail/letter.ts'
import type { Queryable } from './database.ts'

export async function queueLetters(transaction: Queryable, letters: Letter[]) {
  if (letters.length === 0) return
  await transaction.query('INSERT INTO letters (doc) SELECT jsonb_array_elements($1)', [
    JSON.stringify(letters),
  ])
}

/** Takes the next letter that is due, and hides it from other servers for long enough to send it. */
export async function claimLetter(database: Queryable, seconds: number) {
  const { rows } = await database.query<{ id: number; doc: Letter; attempts: number }>(
    `UPDATE letters SET attempts = attempts + 1, send_after = now() + make_interval(secs => $1)
     WHERE id = (SELECT id FROM letters WHERE send_after <= now() ORDER BY send_after, id LIMIT 1 FOR UPDATE SKIP LOCKED)
     RETURNING id, doc, attempts`,
    [seconds],
  )
  return rows[0]
}

export async function postponeLetter(database: Queryable, id: number, seconds: number) {
  await database.query('UPDATE letters SET send_after = now() + make_interval(secs => $2) WHERE id = $1', [
    id,
    seconds,
  ])
}

export async function deleteLetter(database: Queryable, id: number) {
  await database.query('DELETE FROM letters WHERE id = $1', [id])
}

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
