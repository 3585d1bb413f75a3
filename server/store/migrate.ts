import type pg from 'pg'
import { StartupError } from '../startup-error.ts'
import type { Queryable } from './database.ts'
import { faultOf } from './database-fault.ts'
import { transactionWithinDisk } from './disk-guard.ts'
import accounts from './migrations/0001-accounts.ts'
import sync from './migrations/0002-sync.ts'
import teams from './migrations/0003-teams.ts'
import attachments from './migrations/0004-attachments.ts'
import apiKeys from './migrations/0005-api-keys.ts'
import steadyPlans from './migrations/0006-steady-plans.ts'
import inlineIssues from './migrations/0007-inline-issues.ts'
import streamedFiles from './migrations/0008-streamed-files.ts'
import erasure from './migrations/0009-erasure.ts'
import jobs from './migrations/0010-jobs.ts'
import changeLog from './migrations/0011-change-log.ts'
import { DEADLINES } from './server-pool.ts'

/** A migration's version is its place in this list, from 1. Released ones are never edited or reordered. */
export const MIGRATIONS = [
  accounts,
  sync,
  teams,
  attachments,
  apiKeys,
  steadyPlans,
  inlineIssues,
  streamedFiles,
  erasure,
  jobs,
  changeLog,
]

/** Applies all that is missing or nothing. Servers that start together take turns. `dataDir` is an embedded database's. */
export const migrate = (pool: pg.Pool, migrations: readonly string[] = MIGRATIONS, dataDir?: string) =>
  transactionWithinDisk(pool, dataDir, async (client) => {
    // A server that lost power here would otherwise keep the others from starting for hours.
    await client.query(`SET LOCAL idle_in_transaction_session_timeout = ${DEADLINES.silenceMs}`)
    await migrateWithin(client, migrations)
  }).catch((error) => {
    if (faultOf(error) !== 'out-of-disk') throw error
    throw new StartupError(
      `The database’s upgrade does not fit on the disk of ${dataDir ?? 'its PostgreSQL'}. Free some space, and start again. Nothing was changed.`,
    )
  })

export async function migrateWithin(transaction: Queryable, migrations: readonly string[] = MIGRATIONS) {
  await requireUnicode(transaction)
  await lockSchema(transaction)
  const applied = await readSchemaVersion(transaction, migrations)
  await transaction.query(`
    CREATE TABLE IF NOT EXISTS migrations (
      version integer PRIMARY KEY,
      applied_at timestamptz NOT NULL DEFAULT now()
    )`)
  for (const [offset, sql] of migrations.slice(applied).entries()) {
    // First, so that it waits for a backup under way before it holds any table that the backup needs.
    await transaction.query('INSERT INTO migrations (version) VALUES ($1)', [applied + offset + 1])
    await transaction.query(sql)
  }
}

/** In another encoding, one curly quote would fail its push for good. SQL_ASCII keeps whatever bytes it is given. */
async function requireUnicode(database: Queryable) {
  const { rows } = await database.query<{ server_encoding: string }>('SHOW server_encoding')
  const encoding = rows[0]?.server_encoding
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return
  throw new StartupError(
    `The database’s encoding is ${encoding}, which cannot hold all text. Set DATABASE_URL to one made with ENCODING 'UTF8'.`,
  )
}

/** No server starts until the transaction ends. It waits as long as another migration or a backup takes. */
export async function lockSchema(transaction: Queryable) {
  await transaction.query('SET LOCAL lock_timeout = 0')
  await transaction.query(`SELECT pg_advisory_xact_lock(hashtext('cairn migrations'))`)
}

/** Zero where Cairn has never run. Refuses the database of a newer Cairn. */
export async function readSchemaVersion(database: Queryable, known: readonly string[] = MIGRATIONS) {
  const found = await database.query(
    `SELECT FROM pg_tables WHERE tablename = 'migrations' AND schemaname = current_schema()`,
  )
  if (found.rowCount === 0) return 0
  const { rows } = await database.query<{ version: number | null }>(
    'SELECT max(version) AS version FROM migrations',
  )
  return requireKnownSchema(rows[0]?.version ?? 0, known)
}

export function requireKnownSchema(version: number, known: readonly string[] = MIGRATIONS) {
  if (version <= known.length) return version
  throw new StartupError(
    `This database belongs to a newer Cairn (schema ${version}; this one knows ${known.length}) and was left as it is. Upgrade Cairn to use it, or restore a backup from before the upgrade into an empty database or data folder.`,
  )
}
