import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type pg from 'pg'
import { from as copyFrom, to as copyTo } from 'pg-copy-streams'
import type { Queryable } from './database.ts'
import { readSchemaVersion } from './migrate.ts'
import { quoted, readTables, type Table } from './tables.ts'

/** `rows` are in the text format of COPY, which every version of PostgreSQL reads, in pieces of any size. */
export type TableDump = Table & { rows: AsyncIterable<Buffer> }

/** Each table's rows must be read before the next table is asked for. */
export type Dump = { schema: number; tables: AsyncIterable<TableDump> | Iterable<TableDump> }

/** Whatever the database's own settings are, the text is the same and a long copy is not cut off. */
const COPY_SETTINGS = `
  SET LOCAL DateStyle = ISO; SET LOCAL TimeZone = UTC; SET LOCAL bytea_output = hex;
  SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`

const LINGER_CHECKS = 10
const LINGER_MS = 50

const copy = ({ name, columns }: Table, direction: string) =>
  `COPY ${quoted(name)} (${quoted(...columns)}) ${direction} (ENCODING 'UTF8')`

/** Hands `use` the whole database as it was at one moment. Only a migration has to wait for it. */
export async function withDump<T>(pool: pg.Pool, use: (dump: Dump) => Promise<T>): Promise<T> {
  const client = await pool.connect()
  async function* rowsOf(table: Table) {
    // Closing the connection fails a copy that was abandoned, when nothing else listens any more.
    yield* client.query(copyTo(copy(table, 'TO STDOUT'))).on('error', () => {})
  }
  try {
    // The lock comes before the first query fixes the snapshot, in which a table rewritten later would be empty.
    await client.query(
      `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${COPY_SETTINGS}; LOCK migrations IN SHARE MODE`,
    )
    const schema = await readSchemaVersion(client)
    const tables = await readTables(client, schema)
    return await use({ schema, tables: tables.map((table) => ({ ...table, rows: rowsOf(table) })) })
  } finally {
    // A connection in the middle of a copy would never hear a ROLLBACK.
    client.release(true)
  }
}

/** Fills empty tables of the dump's schema. */
export async function loadDump(transaction: pg.PoolClient, { tables }: Dump) {
  await transaction.query(COPY_SETTINGS)
  for await (const table of tables) {
    await pipeline(table.rows, transaction.query(copyFrom(copy(table, 'FROM STDIN'))))
    await advanceSequences(transaction, table)
    await transaction.query(`ANALYZE ${quoted(table.name)}`)
  }
}

async function advanceSequences(transaction: Queryable, { name, columns }: Table) {
  const { rows } = await transaction.query<{ column: string; sequence: string }>(
    `SELECT "column", sequence FROM unnest($2::text[]) AS "column", pg_get_serial_sequence($1, "column") AS sequence
     WHERE sequence IS NOT NULL`,
    [quoted(name), columns],
  )
  for (const { column, sequence } of rows)
    await transaction.query(`SELECT setval($1, max(${quoted(column)})) FROM ${quoted(name)}`, [sequence])
}

/** A server always has a connection open, to hear of changes. Those of one that has just stopped linger a moment. */
export async function isInUse(client: pg.PoolClient): Promise<boolean> {
  for (let check = 0; check < LINGER_CHECKS; check++) {
    await client.query('SELECT pg_stat_clear_snapshot()')
    const { rowCount } = await client.query(
      `SELECT FROM pg_stat_activity
       WHERE datname = current_database() AND pid <> pg_backend_pid()
         AND application_name IN ('cairn', current_setting('application_name'))`,
    )
    if (rowCount === 0) return false
    await sleep(LINGER_MS)
  }
  return true
}
