import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { claimJobs } from '../store/jobs.ts'
import { readChangesAfter } from '../store/log-readers.ts'
import { deleteOldChanges } from '../store/prune-changes.ts'
import { createTestDatabase } from '../testing/test-database.ts'

const BACKLOG = 10_000
const trackerId = randomUUID()
let database

beforeAll(async () => {
  database = await createTestDatabase()
  await database.pool.query(`
    INSERT INTO jobs (kind, key) SELECT 'send-email', generate_series(1, ${BACKLOG});
    INSERT INTO changes (stream_id, version, name, target_id, actor_id, at, is_repeat, logged_at)
    SELECT '${trackerId}', generate_series(1, ${BACKLOG}), '', '${trackerId}', '', 1, false, '2020-01-01';
    ANALYZE jobs, changes`)
})
afterAll(() => database.drop())

/** Does the work in a transaction that is rolled back. */
async function countRowsRead(work) {
  const client = await database.pool.connect()
  const count = 'SELECT sum(seq_tup_read + idx_tup_fetch)::integer AS total FROM pg_stat_xact_user_tables'
  try {
    await client.query('BEGIN')
    const before = (await client.query(count)).rows[0].total
    await work(client)
    return (await client.query(count)).rows[0].total - before
  } finally {
    await client.query('ROLLBACK').finally(() => client.release())
  }
}

const cursor = { trackerId, version: 0, restoredVersion: 0 }

test.for([
  ['claiming jobs', (client) => claimJobs(client, [{ kind: 'send-email', count: 100, runningKeys: [] }], 60)],
  ['reading the log', (client) => readChangesAfter(client, cursor, 100)],
  ['pruning the log', (client) => deleteOldChanges(client, trackerId, 90, 100)],
])('%s reads only the rows that it uses, however long the backlog', async ([, work]) => {
  const rowsRead = await countRowsRead(work)
  expect(rowsRead).toBeGreaterThanOrEqual(100)
  expect(rowsRead).toBeLessThan(400)
})
