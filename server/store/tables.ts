import pg from 'pg'
import type { Queryable } from './database.ts'
import { MIGRATIONS } from './migrate.ts'

export type Table = { name: string; columns: string[] }

/** What a server fills by only being started and visited. */
const HOUSEKEEPING = ['secrets', 'rate_limits', 'jobs', 'log_readers']

export const quoted = (...names: string[]) => names.map(pg.escapeIdentifier).join(', ')

/** The catalogue cannot say whose a table is in a shared database. Cairn's are those that its migrations make. */
export function tableNames(schema: number): string[] {
  const sql = MIGRATIONS.slice(0, schema).join('\n')
  const named = (statement: RegExp) => [...sql.matchAll(statement)].map(([, name]) => name as string)
  const dropped = named(/DROP TABLE "?(\w+)/g)
  return named(/CREATE (?:UNLOGGED )?TABLE "?(\w+)/g).filter((name) => !dropped.includes(name))
}

/** In the order in which they were made, so each comes after those that it refers to. */
export async function readTables(database: Queryable, schema: number): Promise<Table[]> {
  const { rows } = await database.query<Table>(
    `SELECT name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM unnest($1::text[]) WITH ORDINALITY AS tables (name, place)
     JOIN pg_attribute ON attrelid = quote_ident(name)::regclass
     WHERE attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY name, place ORDER BY place`,
    [tableNames(schema)],
  )
  return rows
}

export async function holdsData(database: Queryable, schema: number): Promise<boolean> {
  for (const name of tableNames(schema).filter((each) => !HOUSEKEEPING.includes(each))) {
    if ((await database.query(`SELECT FROM ${quoted(name)} LIMIT 1`)).rowCount) return true
  }
  return false
}

/** Without CASCADE, so it fails rather than take someone else's view or foreign key along. */
export async function dropTables(transaction: Queryable, schema: number) {
  if (schema > 0) await transaction.query(`DROP TABLE ${quoted('migrations', ...tableNames(schema))}`)
}
