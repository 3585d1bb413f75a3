import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { createPool, transaction } from '../store/database.ts'
import { createTestApp } from '../testing/test-app.ts'
import { applyBatch } from './apply-batch.ts'
import { newComment, newIssue, wireClient } from './testing/wire-client.ts'

let app

beforeAll(async () => {
  app = await createTestApp()
})
afterAll(() => app.close())

async function setUp(issueCount) {
  const user = await app.signUp('Ash')
  const writer = wireClient(user)
  const trackerId = await writer.createTracker()
  const issues = Array.from({ length: issueCount }, (_, index) => newIssue(trackerId, { number: index + 1 }))
  await writer.send(...issues)
  return { user, writer, reader: wireClient(user), trackerId, issues }
}

const pageOf = (answer, trackerId) => answer.streams.find(({ streamId }) => streamId === trackerId)

test('rule 9: a first copy brings settings and the newest issues first, and misses nothing that changes meanwhile', async () => {
  const { user, writer, reader, trackerId, issues } = await setUp(130)
  const first = pageOf(await reader.pull(), trackerId)
  expect(first.root.doc.name).toBe('Wire')
  expect([first.issues[0].doc.number, first.cursor.below]).toEqual([130, 31])

  await writer.send(
    newComment(issues[129], 'copied already'),
    newComment(issues[0], 'not yet'),
    newIssue(trackerId),
  )
  expect(await reader.pullAll({ pageChars: 3000 })).toEqual(await wireClient(user).pullAll())
  expect(await reader.pull()).toMatchObject({ streams: [], more: false })
})

test('rule 9: a record comes with every operation of this account that it includes', async () => {
  const { writer, reader, trackerId, issues } = await setUp(2)
  await reader.pullAll()
  const operations = [0, 1, 0].map((index) => writer.stamp(newComment(issues[index], 'x')))
  await writer.push(operations)
  await reader.pull({ pageChars: 1 })
  const { included } = pageOf(await reader.pull({ pageChars: 1 }), trackerId)
  expect(included).toEqual(expect.arrayContaining([operations[0].id, operations[2].id]))
})

test('rule 8, fault 3: with one slow commit and twenty writers, pulling in steps equals a fresh pull', async () => {
  const { user, writer, reader, trackerId, issues } = await setUp(21)
  await reader.pullAll()
  const batch = {
    streamId: trackerId,
    actor: user.account,
    operations: [writer.stamp(newComment(issues[20], 'slow'))],
  }
  // Another server, so that writers who queue for the lock do not use up the reader's connections.
  const pool = createPool(app.database.url)
  const other = await createTestApp({}, { ...app.database, pool })
  const crowd = wireClient({
    account: user.account,
    post: (path, body) => other.visitor().post(path, body, { Cookie: user.cookie }),
  })

  let writes
  await transaction(app.pool, async (client) => {
    await applyBatch(client, batch)
    writes = Promise.all(issues.slice(0, 20).map((issue) => crowd.send(newComment(issue, 'quick'))))
    for (let step = 0; step < 10; step++) await reader.pull()
  })
  let isWriting = true
  writes.finally(() => (isWriting = false))
  while (isWriting) await reader.pull()
  await writes
  await other.close()
  await pool.end()

  const docs = await reader.pullAll()
  expect(docs).toEqual(await wireClient(user).pullAll())
  expect(issues.map(({ issueId }) => docs.get(issueId).comments.length)).toEqual(Array(21).fill(1))
})

test('rule 10: a purged tracker leaves no text on the server, and its members are told', async () => {
  const { writer, reader, trackerId } = await setUp(3)
  await reader.pullAll()
  await writer.send({ name: 'tracker.purge', trackerId, args: {} })
  expect(pageOf(await reader.pull(), trackerId)).toEqual({ streamId: trackerId, status: 'deleted' })
  expect((await app.pool.query('SELECT FROM issues WHERE stream_id = $1', [trackerId])).rowCount).toBe(0)
})

test('fault 29: when PostgreSQL drops every connection, a push lands once and live updates resume', async () => {
  const { user, writer, reader, issues } = await setUp(1)
  const events = (await user.fetch(SYNC_ROUTES.events)).body.pipeThrough(new TextDecoderStream()).getReader()
  const nextChange = async () => {
    while (!(await events.read()).value.includes('change'));
  }
  await nextChange()

  const operations = [writer.stamp(newComment(issues[0], 'through the outage'))]
  await Promise.allSettled([writer.push(operations), app.database.dropConnections()])
  await vi.waitFor(() => writer.push(operations), { timeout: 20_000 })
  expect((await reader.pullAll()).get(issues[0].issueId).comments).toHaveLength(1)

  const listeners = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%' AND state = 'idle'`
  await vi.waitFor(async () => expect((await app.pool.query(listeners)).rowCount).toBe(1), {
    timeout: 20_000,
  })
  await events.cancel()
  const woken = new Promise((resolve) => app.changes.subscribe(user.account.id, resolve))
  await writer.send(newComment(issues[0], 'live again'))
  await woken
})
