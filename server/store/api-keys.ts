import type { ApiKey } from '#shared/rest/answers.ts'
import type { Account } from '../accounts/require-account.ts'
import { isOutage, type Queryable } from './database.ts'
import { hashToken } from './hash-token.ts'

/**
 * Returns whether it saved the key. It does not if the session or key that asked for it (`askedWith`) has ended
 * since the request began, so that no key outlasts a password reset.
 */
export async function saveKey(
  transaction: Queryable,
  { accountId, askedWith }: { accountId: string; askedWith: string },
  token: string,
  { id, name, createdAt }: ApiKey,
) {
  await transaction.query('SELECT FROM "user" WHERE id = $1 FOR KEY SHARE', [accountId])
  const { rowCount } = await transaction.query(
    `INSERT INTO api_keys SELECT $1, $2, $3, $4, $5
     WHERE EXISTS (SELECT FROM session WHERE id = $6) OR EXISTS (SELECT FROM api_keys WHERE id = $6)`,
    [id, accountId, name, hashToken(token), createdAt, askedWith],
  )
  return rowCount === 1
}

export async function readKeys(database: Queryable, accountId: string): Promise<ApiKey[]> {
  const { rows } = await database.query<{ id: string; name: string; created: Date; used: Date | null }>(
    'SELECT id, name, created_at AS created, last_used_at AS used FROM api_keys WHERE account_id = $1 ORDER BY created DESC',
    [accountId],
  )
  return rows.map(({ id, name, created, used }) => ({
    id,
    name,
    createdAt: created.toISOString(),
    lastUsedAt: used?.toISOString() ?? null,
  }))
}

const IS_USE_UNNOTED = `(last_used_at IS NULL OR last_used_at < now() - interval '1 minute')`

/** Whose key it is. Its use is noted at most once a minute, and only if the database takes writes. */
export async function readKeyHolder(database: Queryable, token: string) {
  const { rows } = await database.query<Account & { keyId: string; isUseUnnoted: boolean }>(
    `SELECT "user".id, "user".name, email, api_keys.id AS "keyId", ${IS_USE_UNNOTED} AS "isUseUnnoted"
     FROM api_keys JOIN "user" ON "user".id = account_id WHERE token_hash = $1`,
    [hashToken(token)],
  )
  if (!rows[0]) return undefined
  const { isUseUnnoted, ...holder } = rows[0]
  if (isUseUnnoted) await noteUse(database, holder.keyId)
  return holder
}

async function noteUse(database: Queryable, id: string) {
  try {
    await database.query(`UPDATE api_keys SET last_used_at = now() WHERE id = $1 AND ${IS_USE_UNNOTED}`, [id])
  } catch (error) {
    if (!isOutage(error)) throw error
  }
}

/** Returns whether there was one. */
export async function deleteKey(database: Queryable, accountId: string, id: string) {
  const { rowCount } = await database.query('DELETE FROM api_keys WHERE account_id = $1 AND id = $2', [
    accountId,
    id,
  ])
  return rowCount === 1
}
