import { createPool } from '../store/database.ts'
import { migrate } from '../store/migrate.ts'
import { createEmptyDatabase } from './temporary-postgres.ts'

export type TestDatabase = Awaited<ReturnType<typeof createTestDatabase>>

/** A fresh, migrated database on the test run's PostgreSQL. */
export async function createTestDatabase() {
  const database = await createEmptyDatabase()
  const pool = createPool(database.url)
  await migrate(pool)
  return {
    ...database,
    pool,
    async drop() {
      await database.drop()
      await pool.end()
    },
  }
}
