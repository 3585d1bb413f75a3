import pg from 'pg'
import { currentCaller } from '../fairness/caller.ts'
import { faultOf } from './database-fault.ts'
import { DEADLINES, ServerPool } from './server-pool.ts'

export type Queryable = Pick<pg.Pool, 'query'>

const CONNECT_TIMEOUT_MS = 10_000

/**
 * Our queries are short, and only look worth compiling on a large table. An incremental sort would let PostgreSQL
 * take the wrong index for those in lookups.ts, and sort a whole tracker.
 */
const PLANNING = 'SET jit = off; SET enable_incremental_sort = off'

export const createPool = (connectionString: string, deadlines = DEADLINES) =>
  survivingLostConnections(new ServerPool(configFor(connectionString), deadlines))

/** With no shares and no deadlines, since a backup, a restore or an upgrade takes as long as its data needs. */
export const createCommandPool = (connectionString: string) =>
  survivingLostConnections(new pg.Pool(configFor(connectionString)))

function configFor(connectionString: string): pg.PoolConfig {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  return {
    connectionString,
    types,
    application_name: 'cairn',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    onConnect: (client) => client.query(PLANNING),
  }
}

/**
 * A dropped connection emits an error that would end the process if unheard: on the pool while it is idle, on itself
 * while checked out. Its queries reject and the pool replaces it, which is all we need.
 */
function survivingLostConnections<Pool extends pg.Pool>(pool: Pool): Pool {
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))
  return pool
}

type TransactionOptions = {
  /** It sees the database as it was at its first query. */
  readOnlySnapshot?: boolean
  /** The stream that it will lock. It then queues for that stream before it takes a connection. */
  streamId?: string
}

/** Commits if `work` resolves, else rolls back. PostgreSQL ends a server's transaction that is left idle for 8 seconds. */
export async function transaction<T>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<T>,
  { readOnlySnapshot = false, streamId }: TransactionOptions = {},
): Promise<T> {
  const client = await (pool instanceof ServerPool && !readOnlySnapshot
    ? pool.connectToWrite(streamId)
    : pool.connect())
  let reasonToDiscard: Error | undefined
  try {
    await client.query(
      `BEGIN ISOLATION LEVEL ${readOnlySnapshot ? 'REPEATABLE READ READ ONLY' : 'READ COMMITTED'}`,
    )
    const result = await work(client)
    const { command } = await client.query('COMMIT')
    // After a failed statement PostgreSQL answers COMMIT with a rollback, and no error.
    if (command !== 'COMMIT') throw new Error('The transaction was rolled back after a failed statement.')
    const caller = currentCaller()
    if (caller && !readOnlySnapshot) caller.hasCommitted = true
    return result
  } catch (error) {
    // A connection that was opened to a read-only database can stay so after the database takes writes again.
    if (isOutage(error)) reasonToDiscard = error as Error
    await client.query('ROLLBACK').catch((failure) => {
      reasonToDiscard ??= failure
    })
    throw error
  } finally {
    client.release(reasonToDiscard)
  }
}

/** Whether the database is at fault and not the request, which may therefore succeed later. */
export const isOutage = (error: unknown) => faultOf(error) !== undefined

/** Keeps a transaction from being taken for abandoned while its server is busy between two queries. */
export async function ping(transaction: Queryable): Promise<void> {
  await transaction.query('SELECT 1')
}
