import type pg from 'pg'
import { StartupError } from '../startup-error.ts'
import { transaction } from './database.ts'
import accounts from './migrations/0001-accounts.ts'
import sync from './migrations/0002-sync.ts'
import teams from './migrations/0003-teams.ts'
import attachments from './migrations/0004-attachments.ts'
import apiKeys from './migrations/0005-api-keys.ts'

/** A migration's version is its place in this list, from 1. Released ones are never edited or reordered. */
const MIGRATIONS = [accounts, sync, teams, attachments, apiKeys]

/** Applies all that is missing or nothing. Servers that start together take turns. */
export async function migrate(pool: pg.Pool, migrations: readonly string[] = MIGRATIONS): Promise<void> {
  await transaction(pool, async (client) => {
    await client.query(`SELECT pg_advisory_xact_lock(hashtext('cairn migrations'))`)
    await client.query(`
      CREATE TABLE IF NOT EXISTS migrations (
        version integer PRIMARY KEY,
        applied_at timestamptz NOT NULL DEFAULT now()
      )`)
    const { rows } = await client.query<{ version: number | null }>(
      'SELECT max(version) AS version FROM migrations',
    )
    const applied = rows[0]?.version ?? 0
    if (applied > migrations.length) {
      throw new StartupError(
        `This database belongs to a newer Cairn (schema ${applied}; this one knows ${migrations.length}) and was left as it is. Upgrade Cairn to use it.`,
      )
    }
    for (const [offset, sql] of migrations.slice(applied).entries()) {
      await client.query(sql)
      await client.query('INSERT INTO migrations (version) VALUES ($1)', [applied + offset + 1])
    }
  })
}
