import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { createCommandPool } from './store/database.ts'
import { MIGRATIONS, migrate } from './store/migrate.ts'
import { DEADLINES } from './store/server-pool.ts'
import { spawnServer } from './testing/server-process.ts'
import { startSilenceableProxy } from './testing/silenceable-proxy.ts'
import { createEmptyDatabase } from './testing/temporary-postgres.ts'
import { TEST_APP_DIR } from './testing/test-app.ts'

test('a long upgrade goes on while the database is too busy to take new connections', async () => {
  const database = await createEmptyDatabase()
  const pool = createCommandPool(database.url)
  await migrate(pool, MIGRATIONS.slice(0, 7))
  const proxy = await startSilenceableProxy(database.url)
  // Waiting for this lock stands in for a long statement.
  const blocker = await pool.connect()
  await blocker.query('BEGIN; LOCK issues')
  const settings = { DATABASE_URL: proxy.url, PORT: '0', CAIRN_APP_DIR: TEST_APP_DIR }
  const server = spawnServer(['--import', 'tsx', 'server/cli.ts'], settings)
  onTestFinished(async () => {
    await server.end('SIGKILL')
    proxy.close()
    await pool.end()
    await database.drop()
  })

  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`
  await expect.poll(async () => (await pool.query(waiting)).rowCount, { timeout: 60_000 }).toBe(1)
  proxy.silenceNewConnections()
  await sleep(2 * DEADLINES.answerMs)
  proxy.resume()
  blocker.release(true)
  await expect(server.ready()).resolves.toMatch(/^http/)
})
