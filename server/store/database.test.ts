import { afterAll, beforeEach, expect, test } from 'vitest'
import { freePort } from '../embedded/free-port.ts'
import { createTestDatabase } from '../testing/test-database.ts'
import { createPool, isOutage, transaction } from './database.ts'

const database = await createTestDatabase()
const { pool } = database
afterAll(database.drop)
beforeEach(async () => {
  await pool.query('DROP TABLE IF EXISTS notes; CREATE TABLE notes (text text)')
})

const addNote = (to) => to.query(`INSERT INTO notes VALUES ('a')`)
const countNotes = async (from = pool) => (await from.query('SELECT count(*) FROM notes')).rows[0].count

test('a transaction commits, and a bigint is read as a number', async () => {
  await transaction(pool, addNote)
  expect(await countNotes()).toBe(1)
})

test('a transaction that throws writes nothing', async () => {
  const failing = transaction(pool, async (client) => {
    await addNote(client)
    throw new Error('Changed my mind')
  })
  await expect(failing).rejects.toThrow('Changed my mind')
  expect(await countNotes()).toBe(0)
})

test('a transaction that swallowed a failed statement does not pass for committed', async () => {
  const failing = transaction(pool, (client) => client.query('SELECT 1 / 0').catch(() => {}))
  await expect(failing).rejects.toThrow('rolled back')
})

test('a snapshot sees no later commit and cannot write', async () => {
  const snapshot = (work) => transaction(pool, work, { readOnlySnapshot: true })
  await snapshot(async (client) => {
    await countNotes(client)
    await addNote(pool)
    expect(await countNotes(client)).toBe(0)
  })
  await expect(snapshot(addNote)).rejects.toThrow('read-only')
})

test('fault 29: the pool outlives the loss of idle and checked-out connections', async () => {
  const interrupted = transaction(pool, async (client) => {
    await addNote(client)
    await countNotes(pool)
    await database.dropConnections()
  })
  await expect(interrupted).rejects.toSatisfy(isOutage)
  await expect.poll(countNotes).toBe(0)
})

test('a refused connection is an outage, and a bad query is not', async () => {
  await expect(createPool(`postgres://localhost:${await freePort()}`).query('SELECT 1')).rejects.toSatisfy(
    isOutage,
  )
  await expect(pool.query('NONSENSE')).rejects.not.toSatisfy(isOutage)
})
