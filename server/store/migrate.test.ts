import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest'
import { createEmptyDatabase } from '../testing/temporary-postgres.ts'
import { createPool } from './database.ts'
import { migrate } from './migrate.ts'

const FIRST = 'CREATE TABLE first ()'
const SECOND = 'CREATE TABLE second ()'

let database: Awaited<ReturnType<typeof createEmptyDatabase>>
let pool: ReturnType<typeof createPool>

beforeEach(async () => {
  database = await createEmptyDatabase()
  pool = createPool(database.url)
})
afterEach(async () => {
  await pool.end()
  await database.drop()
})

async function tables() {
  const { rows } = await pool.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`)
  return rows.map((row) => row.tablename)
}

test('servers that start together apply each migration once', async () => {
  await Promise.all([migrate(pool), migrate(pool), migrate(pool)])
  expect(await tables()).toContain('session')
})

test('an upgrade applies only what is missing', async () => {
  await migrate(pool, [FIRST])
  await migrate(pool, [FIRST, SECOND])
  expect(await tables()).toEqual(['first', 'migrations', 'second'])
})

test('an upgrade that fails leaves the database as it was', async () => {
  await migrate(pool, [FIRST])
  await expect(migrate(pool, [FIRST, SECOND, 'NONSENSE'])).rejects.toThrow('syntax')
  expect(await tables()).toEqual(['first', 'migrations'])
})

test('a database from a newer Cairn is refused', async () => {
  await migrate(pool, [FIRST, SECOND])
  await expect(migrate(pool, [FIRST])).rejects.toThrow(/newer Cairn.*Upgrade/)
})

test('a database whose encoding cannot hold all text is refused', async () => {
  const latin = await createEmptyDatabase({ encoding: 'LATIN1' })
  const latinPool = createPool(latin.url)
  onTestFinished(() => latinPool.end().then(latin.drop))
  await expect(migrate(latinPool)).rejects.toThrow(/encoding is LATIN1.*UTF8/)
})
