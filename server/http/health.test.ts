import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { createTestApp } from '../testing/test-app.ts'

async function start() {
  const server = await createTestApp()
  onTestFinished(server.close)
  const ada = await server.signUp('Ada')
  const answerOf = async (response) => `${response.status} ${(await response.json()).error?.message}`
  return {
    ...server,
    ada,
    health: async () => answerOf(await server.app.request('/api/health')),
    write: async () => answerOf(await ada.post('/api/v1/trackers', { name: 'Garden' })),
  }
}

test('a read-only database is named by health and by writes, while reading goes on', async () => {
  const { app, database, pool, ada, signUp, health, write } = await start()
  async function setReadOnly(isOn) {
    const client = new pg.Client(database.url)
    await client.connect()
    await client.query('SET default_transaction_read_only = off')
    await client.query(`ALTER DATABASE ${client.database} SET default_transaction_read_only = ${isOn}`)
    await client.end()
  }
  const { token } = await (await ada.post('/api/v1/keys', { name: 'Export' })).json()
  const grace = await signUp('Grace')
  // Using a key or a session of some age writes that it was used.
  await pool.query(`UPDATE session SET "expiresAt" = "expiresAt" - interval '2 days' WHERE "userId" = $1`, [
    grace.account.id,
  ])
  await setReadOnly(true)
  await database.dropConnections()
  await expect.poll(() => pool.totalCount).toBe(0)

  expect(await health()).toMatch(/^503 .*read-only/)
  expect(await write()).toMatch(/^503 .*read-only/)
  const reads = [
    await ada.fetch('/api/v1/trackers'),
    await grace.fetch('/api/v1/trackers'),
    await app.request('/api/v1/trackers', { headers: { Authorization: `Bearer ${token}` } }),
  ]
  expect(reads.map(({ status }) => status)).toEqual([200, 200, 200])

  await setReadOnly(false)
  expect(await health()).toMatch(/^200/)
  await expect.poll(write, { timeout: 10_000 }).toMatch(/^201/)
})

test('a write that finds the disk full says so, and so does health', async () => {
  const { pool, health, write } = await start()
  await pool.query(`
    CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
    CREATE TRIGGER no_room BEFORE INSERT ON streams EXECUTE FUNCTION no_room()`)
  expect(await write()).toMatch(/^503 .*out of disk/)
  expect(await health()).toMatch(/^503 .*out of disk/)
})
