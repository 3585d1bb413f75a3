import pg from 'pg'

export type Queryable = Pick<pg.Pool, 'query'>

const CONNECT_TIMEOUT_MS = 10_000

export function createPool(connectionString: string): pg.Pool {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const pool = new pg.Pool({
    connectionString,
    types,
    application_name: 'cairn',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  })
  // A dropped connection emits an error that would end the process if unheard: on the pool while it is
  // idle, on itself while checked out. Its queries reject and the pool replaces it, which is all we need.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))
  return pool
}

/** Commits if `work` resolves, else rolls back. A snapshot sees the database as it was at its first query. */
export async function transaction<T>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<T>,
  { readOnlySnapshot = false } = {},
): Promise<T> {
  const client = await pool.connect()
  let broken = false
  try {
    await client.query(
      `BEGIN ISOLATION LEVEL ${readOnlySnapshot ? 'REPEATABLE READ READ ONLY' : 'READ COMMITTED'}`,
    )
    const result = await work(client)
    const { command } = await client.query('COMMIT')
    // After a failed statement PostgreSQL answers COMMIT with a rollback, and no error.
    if (command !== 'COMMIT') throw new Error('The transaction was rolled back after a failed statement.')
    return result
  } catch (error) {
    await client.query('ROLLBACK').catch(() => {
      broken = true
    })
    throw error
  } finally {
    client.release(broken)
  }
}

export async function isReachable(database: Queryable): Promise<boolean> {
  return database.query('SELECT 1').then(
    () => true,
    () => false,
  )
}
