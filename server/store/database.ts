import pg from 'pg'

export type Queryable = Pick<pg.Pool, 'query'>

const CONNECT_TIMEOUT_MS = 10_000

/**
 * Our queries are short, and only look worth compiling on a large table. An incremental sort would let PostgreSQL
 * take the wrong index for those in lookups.ts, and sort a whole tracker.
 */
const PLANNING = 'SET jit = off; SET enable_incremental_sort = off'

export function createPool(connectionString: string): pg.Pool {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const pool = new pg.Pool({
    connectionString,
    types,
    application_name: 'cairn',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    onConnect: (client) => client.query(PLANNING),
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

export async function ping(database: Queryable): Promise<void> {
  await database.query('SELECT 1')
}

/** SQLSTATE classes: connection, sign-in, missing database, deadlock, resources, not ready, shutdown, I/O. */
const OUTAGE_STATE = /^(08|28|3D|40|53|55|57|58)/
/** What the driver says of a lost connection has no code. */
const OUTAGE_MESSAGE = /Connection terminated|not queryable|trying to connect|after calling end on the pool/

/** Whether the database is at fault and not the request, which may therefore succeed later. */
export function isOutage(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return OUTAGE_STATE.test(error.code ?? '')
  if (error instanceof AggregateError) return error.errors.some(isOutage)
  if (!(error instanceof Error)) return false
  const isNetwork = 'syscall' in error && /^(connect|read|write|getaddrinfo)$/.test(String(error.syscall))
  return isNetwork || OUTAGE_MESSAGE.test(error.message) || isOutage(error.cause)
}
