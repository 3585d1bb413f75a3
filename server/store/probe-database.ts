import pg from 'pg'
import { DatabaseFault, type Fault, faultOf } from './database-fault.ts'

export type Deadlines = {
  /** How long a probe may take before the database counts as frozen. */
  answerMs: number
  /** How long a transaction may wait for its server before it is ended, and its locks with it. */
  silenceMs: number
}

export type Findings = {
  fault?: Fault
  /** The process ids of the backends that are at work, and not waiting to hear from a server. */
  working?: number[]
  /** It answers, but nothing can be saved: its disk hangs, or it waits for a replica. */
  hasStuckCommit?: boolean
}

const DEADLINE_STEPS = 30

/**
 * `idle_in_transaction_session_timeout` misses a server that fell silent in the middle of a message, and one of an
 * older version, which does not set it. So a silent backend is also ended by the servers that wait for its rows.
 */
const END_SILENT_LOCK_HOLDERS = `
  SELECT pg_terminate_backend(pid) FROM pg_stat_activity
  WHERE application_name = 'cairn' AND usename = current_user AND wait_event_type = 'Client'
    AND state_change < now() - $1 * interval '1 millisecond'
    AND pid IN (SELECT unnest(pg_blocking_pids(pid)) FROM pg_stat_activity
                WHERE datname = current_database() AND wait_event IN ('transactionid', 'tuple'))`

const READ_STATE = `
  SELECT current_setting('transaction_read_only')::boolean AS "isReadOnly",
         coalesce(array_agg(pid), '{}') AS working,
         coalesce(bool_or(query = 'COMMIT' AND query_start < now() - $1 * interval '1 millisecond'), false) AS "hasStuckCommit"
  FROM pg_stat_activity
  WHERE datname = current_database() AND state = 'active' AND wait_event_type IS DISTINCT FROM 'Client'`

/** These rows do not fit in that memory, so PostgreSQL writes them to a temporary file, which fails on a full disk. */
const WRITE_TO_DISK = `SET work_mem = '64kB'; SELECT count(*) FROM generate_series(1, 10000)`

/** Examines the database on a connection of its own, since those of the pool may all be stuck. It never rejects. */
export async function probeDatabase(config: pg.ClientConfig, { answerMs, silenceMs }: Deadlines) {
  const client = new pg.Client({ ...config, connectionTimeoutMillis: 0 })
  client.on('error', () => {})

  // Time is counted in steps, so that a pause of this process is not blamed on the database.
  let steps = 0
  const deadline = setInterval(() => {
    if (++steps === DEADLINE_STEPS) client.connection.stream.destroy(new DatabaseFault('frozen'))
  }, answerMs / DEADLINE_STEPS)

  async function examine(): Promise<Findings> {
    await client.connect()
    await client.query(END_SILENT_LOCK_HOLDERS, [silenceMs]).catch(unlessOutage)
    const [{ isReadOnly, ...state }] = (await client.query(READ_STATE, [silenceMs / 2])).rows
    if (isReadOnly) return { ...state, fault: 'read-only' }
    const fault = await client.query(WRITE_TO_DISK).then(() => undefined, faultOf)
    return { ...state, fault: fault === 'out-of-disk' ? fault : undefined }
  }

  const findings = await examine().catch((error): Findings => ({ fault: faultOf(error) ?? 'unreachable' }))
  clearInterval(deadline)
  // Not awaited, since a database that freezes now would never say goodbye.
  client.end().catch(() => {})
  return findings
}

/** A role that may not end other backends can still be told of the database's health. */
function unlessOutage(error: unknown) {
  if (faultOf(error)) throw error
}
