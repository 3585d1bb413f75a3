import type { DeviceSession } from '#shared/protocol/accounts.ts'
import type { Queryable } from './database.ts'

// These are better-auth's tables. Its "account" is one way to sign in: a provider, or the 'credential' password.

export async function readEmail(database: Queryable, accountId: string) {
  return (await database.query<{ email: string }>('SELECT email FROM "user" WHERE id = $1', [accountId]))
    .rows[0]?.email
}

export async function findAccountId(database: Queryable, email: string) {
  const { rows } = await database.query<{ id: string }>('SELECT id FROM "user" WHERE email = $1', [
    email.toLowerCase(),
  ])
  return rows[0]?.id
}

export const hasAccounts = async (database: Queryable) =>
  (await database.query('SELECT FROM "user" LIMIT 1')).rowCount === 1

export async function readWaysIn(database: Queryable, accountId: string) {
  const { rows } = await database.query<{ providerId: string; password: string | null }>(
    'SELECT "providerId", password FROM account WHERE "userId" = $1',
    [accountId],
  )
  return {
    passwordHash: rows.find(({ password }) => password)?.password,
    providerIds: rows.map(({ providerId }) => providerId).filter((id) => id !== 'credential'),
  }
}

/** Returns whether it did. An account's last way in stays. */
export async function disconnectProvider(database: Queryable, accountId: string, providerId: string) {
  const { rowCount } = await database.query(
    `DELETE FROM account WHERE "userId" = $1 AND "providerId" = $2
     AND EXISTS (SELECT FROM account WHERE "userId" = $1 AND "providerId" <> $2)`,
    [accountId, providerId],
  )
  return Boolean(rowCount)
}

export async function savePassword(transaction: Queryable, accountId: string, hash: string) {
  await transaction.query(`DELETE FROM account WHERE "userId" = $1 AND "providerId" = 'credential'`, [
    accountId,
  ])
  await transaction.query(
    `INSERT INTO account ("userId", "accountId", "providerId", password) VALUES ($1, $2, 'credential', $3)`,
    [accountId, accountId, hash],
  )
}

/** Ends every session, API key, reset link and connection to a provider, so that only the password lets anyone in. */
export async function keepOnlyPassword(transaction: Queryable, accountId: string) {
  // This waits for a key that is being saved, which the deletion would otherwise not see.
  await transaction.query('SELECT FROM "user" WHERE id = $1 FOR UPDATE', [accountId])
  await transaction.query(
    `WITH sessions AS (DELETE FROM session WHERE "userId" = $1),
          keys AS (DELETE FROM api_keys WHERE account_id = $1),
          links AS (DELETE FROM verification WHERE value = $1::text)
     DELETE FROM account WHERE "userId" = $1 AND "providerId" <> 'credential'`,
    [accountId],
  )
}

export async function readSessions(database: Queryable, accountId: string, currentId: string) {
  const { rows } = await database.query<DeviceSession>(
    `SELECT id, coalesce("userAgent", '') AS "userAgent", id = $2 AS "isCurrent",
            (extract(epoch FROM "createdAt") * 1000)::bigint AS "createdAt"
     FROM session WHERE "userId" = $1 AND "expiresAt" > now() ORDER BY 3 DESC, 4 DESC`,
    [accountId, currentId],
  )
  return rows
}

/** Returns whether there was one. */
export async function deleteSession(database: Queryable, accountId: string, id: string) {
  const { rowCount } = await database.query('DELETE FROM session WHERE "userId" = $1 AND id = $2', [
    accountId,
    id,
  ])
  return rowCount === 1
}

/** Leaves only its id. Its sessions, keys and ways to sign in go by their foreign keys. */
export async function deleteAccount(transaction: Queryable, { id, email }: { id: string; email: string }) {
  await transaction.query(
    `WITH tombstone AS (INSERT INTO deleted_accounts VALUES ($1) ON CONFLICT DO NOTHING),
          links AS (DELETE FROM verification WHERE strpos(value, $1::text) > 0),
          invitations_by AS (DELETE FROM invitations WHERE created_by = $1),
          invitations_to AS (UPDATE invitations SET email = NULL WHERE lower(email) = $2 AND created_by <> $1),
          mail AS (DELETE FROM jobs WHERE kind LIKE 'send-email%' AND lower(payload->>'to') = $2),
          unsubscription AS (DELETE FROM unsubscribed WHERE email = $2)
     DELETE FROM "user" WHERE id = $1`,
    [id, email.toLowerCase()],
  )
}

export const isDeletedAccount = async (database: Queryable, accountId: string) =>
  (await database.query('SELECT FROM deleted_accounts WHERE id = $1', [accountId])).rowCount === 1

/** The deleted accounts that are or were in a tracker. */
export async function readDeletedMembers(database: Queryable, trackerId: string) {
  const { rows } = await database.query<{ id: string }>(
    'SELECT id FROM members JOIN deleted_accounts ON id = account_id WHERE stream_id = $1',
    [trackerId],
  )
  return rows.map(({ id }) => id)
}
