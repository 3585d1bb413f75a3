import type pg from 'pg'
import { hasCluster } from '../embedded/cluster.ts'
import { borrowEmbeddedDatabase } from '../embedded/embedded-database.ts'
import { reasonOf, StartupError } from '../startup-error.ts'
import { createCommandPool } from '../store/database.ts'
import { readSchemaVersion } from '../store/migrate.ts'

export type DatabasePlace = { databaseUrl?: string; dataDir: string }

type Work<T> = (pool: pg.Pool) => Promise<T>

export const describePlace = ({ databaseUrl, dataDir }: DatabasePlace) =>
  databaseUrl ? 'the PostgreSQL at DATABASE_URL' : dataDir

/** Gives a command the server's database, whether or not the server runs. An embedded one is made if need be. */
export async function withDatabase<T>({ databaseUrl, dataDir }: DatabasePlace, work: Work<T>): Promise<T> {
  const database = databaseUrl ? { url: databaseUrl, stop() {} } : await borrowEmbeddedDatabase(dataDir)
  const pool = createCommandPool(database.url)
  try {
    return await work(pool)
  } catch (error) {
    if (error instanceof StartupError) throw error
    const advice = databaseUrl ? ' Check DATABASE_URL.' : ''
    throw new StartupError(`Cannot use the database (${reasonOf(error)}).${advice}`)
  } finally {
    await pool.end()
    await database.stop()
  }
}

/** Refuses a place where Cairn has never run, or where a newer one has. */
export async function withExistingDatabase<T>(place: DatabasePlace, work: Work<T>): Promise<T> {
  const missing = new StartupError(
    `Cairn has no database in ${describePlace(place)}. Run this as the server’s user, with its CAIRN_DATA_DIR or DATABASE_URL.`,
  )
  if (!place.databaseUrl && !hasCluster(place.dataDir)) throw missing
  return withDatabase(place, async (pool) => {
    if ((await readSchemaVersion(pool)) === 0) throw missing
    return work(pool)
  })
}
