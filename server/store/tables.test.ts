import { expect, onTestFinished, test } from 'vitest'
import { createTestDatabase } from '../testing/test-database.ts'
import { MIGRATIONS } from './migrate.ts'
import { tableNames } from './tables.ts'

// A migration that renames a table, or refers to a later one, must teach `tableNames` about it.
test('a backup knows every table, each after those that it refers to', async () => {
  const { pool, drop } = await createTestDatabase()
  onTestFinished(drop)
  const names = tableNames(MIGRATIONS.length)

  const tables = await pool.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)
  expect(['migrations', ...names].sort()).toEqual(tables.rows.map(({ tablename }) => tablename).sort())

  const { rows: keys } = await pool.query(
    `SELECT child.relname AS child, parent.relname AS parent FROM pg_constraint
     JOIN pg_class child ON child.oid = conrelid JOIN pg_class parent ON parent.oid = confrelid`,
  )
  expect(keys).not.toEqual([])
  expect(keys.filter(({ child, parent }) => names.indexOf(parent) > names.indexOf(child))).toEqual([])
})
