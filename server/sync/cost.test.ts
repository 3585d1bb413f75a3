import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { PROTOCOL, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { createTestApp } from '../testing/test-app.ts'
import { createTeam, signUpPeople } from '../testing/test-team.ts'
import { applyBatch } from './apply-batch.ts'
import { pageReader } from './read-page.ts'
import { newComment, newIssue, wireClient } from './testing/wire-client.ts'

const app = await createTestApp()
const { pool } = app
const people = await signUpPeople(app)
afterAll(app.close)

function spyOnQueries() {
  const spy = vi.spyOn(pool, 'query')
  onTestFinished(() => spy.mockRestore())
  return spy
}

test('pulls that come together share their queries, and each gets only what is its own', async () => {
  const { owner, on, trackerId } = await createTeam(app, people)
  const [editor, viewer] = [people.editor, people.viewer].map(wireClient)
  for (const device of [owner, editor, viewer]) await device.pullAll()
  const comment = editor.stamp(newComment(on, 'For members'))
  await editor.push([comment])
  await owner.send({
    name: 'member.set-role',
    trackerId,
    args: { memberId: people.viewer.account.id, base: 'viewer', value: null },
  })

  const queries = spyOnQueries()
  const crowd = [owner, editor, viewer].flatMap((device) => Array(20).fill(device))
  const pages = (await Promise.all(crowd.map((device) => device.pull()))).map(({ streams }) => streams[0])
  expect(queries.mock.calls.filter(([sql]) => /session|members/.test(sql)).length).toBeLessThan(10)
  expect(pages[0].included).not.toContain(comment.id)
  expect(pages[20]).toMatchObject({ issues: pages[0].issues, included: [comment.id] })
  expect(pages[40]).toEqual({ streamId: trackerId, status: 'removed' })

  const readPage = pageReader(pool)
  const [member, former] = await Promise.all(
    [people.owner, people.viewer].map(({ account }) =>
      readPage({ streamId: trackerId, accountId: account.id, cursor: null, chars: 1000 }),
    ),
  )
  expect([member.json.join(''), former]).toEqual([expect.stringContaining('For members'), 'not-a-member'])
})

test('just after an import, an edit and a page read no more rows than they use', async () => {
  await createTeam(app, people)
  await pool.query('ANALYZE')
  const { owner, on, trackerId: streamId } = await createTeam(app, people)
  await owner.pullAll()
  await pool.query(
    `WITH made AS (SELECT gen_random_uuid() AS id, n FROM generate_series(100, 10000) n),
          receipts AS (INSERT INTO receipts SELECT $1, id, id, 'someone', '{}' FROM made),
          issues AS (INSERT INTO issues SELECT $1, id, n, n, 1000, '{}' FROM made)
     UPDATE streams SET version = 10000 WHERE id = $1`,
    [streamId],
  )

  const client = await pool.connect()
  onTestFinished(() => client.release(true))
  await client.query('BEGIN')
  const READ = `SELECT sum(pg_stat_get_xact_tuples_returned(oid))::int AS rows FROM pg_class WHERE relname ~ '^(issues|receipts)'`
  async function rowsReadBy(work) {
    const before = await client.query(READ)
    await work()
    return (await client.query(READ)).rows[0].rows - before.rows[0].rows
  }

  const operations = [newComment(on, 'One more'), ...Array.from({ length: 50 }, () => newIssue(streamId))]
  const batch = {
    streamId,
    actor: people.owner.account,
    operations: operations.map((intent) => owner.stamp(intent)),
  }
  expect(await rowsReadBy(() => applyBatch(client, batch))).toBeLessThan(200)
  const behind = owner.cursors[streamId]
  for (const cursor of [null, { ...behind, below: 9000 }, behind]) {
    const request = { streamId, accountId: people.owner.account.id, cursor, chars: 1_000_000 }
    expect(await rowsReadBy(() => pageReader(client)(request))).toSatisfy((rows) => rows > 100 && rows < 1100)
  }
})

test.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['gzip, br;q=0', 'gzip', gunzipSync],
  ['identity', null, Buffer.from],
])('a long page comes in an encoding that the device takes: %s', async (accepted, encoding, decode) => {
  const { account, post } = people.outsider
  const device = wireClient(people.outsider)
  const body = `${accepted} é\n"`.repeat(3000)
  await device.send(newIssue(await device.createTracker(), { body }))
  const request = { protocol: PROTOCOL, accountId: account.id, cursors: {} }
  const response = await post(SYNC_ROUTES.pull, request, { 'Accept-Encoding': accepted })
  expect(response.headers.get('Content-Encoding')).toBe(encoding)
  const { streams } = JSON.parse(decode(await response.arrayBuffer()))
  expect(streams.map(({ issues }) => issues[0]?.doc.body)).toContain(body)
})
