import type { ApiKey } from '#shared/rest/answers.ts'
import type { Account } from '../accounts/require-account.ts'
import type { Queryable } from './database.ts'
import { hashToken } from './hash-token.ts'

export async function saveKey(
  database: Queryable,
  accountId: string,
  token: string,
  { id, name, createdAt }: ApiKey,
) {
  await database.query('INSERT INTO api_keys VALUES ($1, $2, $3, $4, $5)', [
    id,
    accountId,
    name,
    hashToken(token),
    createdAt,
  ])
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

/** Whose key it is. Its use is noted at most once a minute, so that reading stays a read. */
export async function readKeyHolder(database: Queryable, token: string): Promise<Account | undefined> {
  const { rows } = await database.query<Account>(
    `WITH noted AS (
       UPDATE api_keys SET last_used_at = now()
       WHERE token_hash = $1 AND (last_used_at IS NULL OR last_used_at < now() - interval '1 minute')
     )
     SELECT "user".id, "user".name, email FROM api_keys JOIN "user" ON "user".id = account_id WHERE token_hash = $1`,
    [hashToken(token)],
  )
  return rows[0]
}

/** Returns whether there was one. */
export async function deleteKey(database: Queryable, accountId: string, id: string) {
  const { rowCount } = await database.query('DELETE FROM api_keys WHERE account_id = $1 AND id = $2', [
    accountId,
    id,
  ])
  return rowCount === 1
}
