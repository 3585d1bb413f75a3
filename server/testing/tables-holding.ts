import type { Queryable } from '../store/database.ts'
import { MIGRATIONS } from '../store/migrate.ts'
import { quoted, tableNames } from '../store/tables.ts'

/** The names of the tables in which any row holds any of the texts. */
export async function tablesHolding(database: Queryable, ...texts: string[]) {
  const holding = []
  for (const name of tableNames(MIGRATIONS.length)) {
    const { rowCount } = await database.query(
      `SELECT FROM ${quoted(name)} AS whole_row WHERE whole_row::text ILIKE ANY($1) LIMIT 1`,
      [texts.map((text) => `%${text}%`)],
    )
    if (rowCount) holding.push(name)
  }
  return holding
}
