import { randomUUID } from 'node:crypto'
import pg from 'pg'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { LIMITS } from '#shared/limits.ts'
import { newIssue, wireClient } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'

const server = await createTestApp()
afterAll(server.close)
const [ada, grace] = [await server.signUp('Ada'), await server.signUp('Grace')]

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const statusesOf = async (responses) => new Set((await Promise.all(responses)).map(({ status }) => status))
const answerOf = async (response) => `${response.status} ${(await response.json()).error?.message}`

async function trackerOf(user) {
  const client = wireClient(user)
  const trackerId = await client.createTracker()
  await client.send(newIssue(trackerId))
  return { trackerId, issues: `/api/v1/trackers/${trackerId}/issues` }
}

/** Holds a lock from outside the server, so that requests which need it pile up. */
async function holdLock(sql) {
  const client = new pg.Client(server.database.url)
  await client.connect()
  onTestFinished(() => client.end())
  await client.query(`BEGIN; ${sql}`)
  async function waiters() {
    await client.query('SELECT pg_stat_clear_snapshot()')
    const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`
    return (await client.query(waiting)).rowCount
  }
  await expect.poll(waiters).toBe(0)
  return { waiters, release: () => client.query('COMMIT') }
}

async function secondServer(environment) {
  const other = await createTestApp({ CAIRN_PROXY_HOPS: '1', ...environment }, server.database)
  onTestFinished(other.close)
  return (path, { user, from = '203.0.113.1', ...init } = {}) =>
    other.app.request(path, { ...init, headers: { Cookie: user?.cookie ?? '', 'X-Forwarded-For': from } })
}

test('sixty comments that wait for one tracker hold two connections, and all land', async () => {
  const [busy, quiet] = [await trackerOf(ada), await trackerOf(ada)]
  const lock = await holdLock(`SELECT FROM streams WHERE id = '${busy.trackerId}' FOR UPDATE`)
  const comments = times(60, () => ada.post(`${busy.issues}/1/comments`, { body: 'Hello' }))
  await expect.poll(lock.waiters, { timeout: 10_000 }).toBeGreaterThan(1)

  await trackerOf(grace)
  expect((await ada.post(`${quiet.issues}/1/comments`, { body: 'Hello' })).status).toBe(201)
  expect(await lock.waiters()).toBe(2)
  await lock.release()
  expect(await statusesOf(comments)).toEqual(new Set([201]))
})

test('one account’s slow reads take two connections, and its others queue', async () => {
  const lock = await holdLock('LOCK api_keys')
  const reads = times(20, () => ada.fetch('/api/v1/keys'))
  await expect.poll(lock.waiters, { timeout: 10_000 }).toBeGreaterThan(1)

  await trackerOf(grace)
  await wireClient(grace).pullAll()
  expect(await lock.waiters()).toBe(2)
  await lock.release()
  expect(await statusesOf(reads)).toEqual(new Set([200]))
})

test('event streams take nothing from an account’s share', async () => {
  const streams = await Promise.all(times(20, () => ada.fetch('/api/sync/events')))
  onTestFinished(() => Promise.all(streams.map(({ body }) => body.cancel())))
  expect(await statusesOf([...streams, ada.fetch('/api/v1/trackers')])).toEqual(new Set([200]))
  await wireClient(ada).pullAll()
})

test('first lists that come together read the tracker’s issues once', async () => {
  const [alone, together] = [await trackerOf(ada), await trackerOf(ada)]
  const query = vi.spyOn(pg.Client.prototype, 'query')
  onTestFinished(() => query.mockRestore())
  const scans = () => query.mock.calls.filter(([sql]) => String(sql).includes('commenters')).length
  await ada.fetch(alone.issues)
  const scansOfOne = scans()
  expect(await statusesOf(times(12, () => ada.fetch(together.issues)))).toEqual(new Set([200]))
  expect([scansOfOne > 0, scans()]).toEqual([true, 2 * scansOfOne])
})

test('past its rate an account is told how long to wait, and nobody else is', async () => {
  const ask = await secondServer({ CAIRN_ACCOUNT_RATE: '3' })
  for (const _ of [1, 2, 3]) expect((await ask('/api/v1/me', { user: ada })).status).toBe(200)
  const refused = await ask('/api/v1/me', { user: ada })
  expect(Number(refused.headers.get('Retry-After'))).toSatisfy((seconds) => seconds >= 1 && seconds <= 20)
  expect(await answerOf(refused)).toMatch(/^429 This account is sending too many requests/)
  expect((await ask('/api/v1/me', { user: grace })).status).toBe(200)
})

test('an address has a rate for what it asks without an account, which spares accounts and health', async () => {
  const ask = await secondServer({ CAIRN_ADDRESS_RATE: '2' })
  const statuses = []
  for (const [index, path] of ['auth/options', 'v1/me', 'auth/options', 'v1/me', 'health'].entries())
    statuses.push((await ask(`/api/${path}`, { from: `2001:db8::${index + 1}` })).status)
  expect(statuses).toEqual([200, 401, 429, 429, 200])
  expect((await ask('/api/v1/me', { from: '2001:db8::1', user: ada })).status).toBe(200)
  expect((await ask('/api/auth/options', { from: '2001:db8:0:1::1' })).status).toBe(200)
})

test('an address that everyone shares has no rate', async () => {
  const behindProxy = { CAIRN_URL: 'https://issues.example.org', CAIRN_PROXY_HOPS: '0' }
  const ask = await secondServer({ CAIRN_ADDRESS_RATE: '1', ...behindProxy })
  expect(await statusesOf(times(3, () => ask('/api/auth/options')))).toEqual(new Set([200]))
})

test('a report to a form that does not exist is refused unread, and such failures are counted', async () => {
  const ask = await secondServer()
  const pull = vi.fn((controller) => controller.close())
  const post = (from) =>
    ask(`/api/v1/forms/${randomUUID()}/reports`, {
      from,
      method: 'POST',
      body: new ReadableStream({ pull }, { highWaterMark: 0 }),
      duplex: 'half',
    })
  const statuses = []
  while (statuses.length < 200 && statuses.at(-1) !== 429) statuses.push((await post()).status)
  expect([statuses[59], statuses.at(-1)]).toEqual([404, 429])
  expect((await post('203.0.113.2')).status).toBe(404)
  expect(pull).not.toHaveBeenCalled()
})

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
const wide = (count, member = '0') => `[${Array(count).fill(member)}]`

test.each([
  ['/api/sync/push', nested(100_000), /^400 .*32 levels/],
  ['/api/auth/sign-in/email', nested(30_000), /^400 .*32 levels/],
  ['/api/sync/push', `{${Array(10_001).fill('"a":0')}}`, /^413 .*10,000 keys/],
  ['/api/sync/push', wide(LIMITS.pushValues / 1000 + 1, wide(1000)), /^413 .*150,000 JSON values/],
  ['/api/v1/trackers', wide(10_001), /^413 .*10,000 JSON values/],
])('JSON that would be slow to parse is refused before it is parsed (%#)', async (path, body, refusal) => {
  const parse = vi.spyOn(JSON, 'parse')
  onTestFinished(() => parse.mockRestore())
  expect(await answerOf(await ada.fetch(path, { method: 'POST', body }))).toMatch(refusal)
  expect(parse.mock.calls.some(([text]) => text === body)).toBe(false)
})

test('brackets, commas and quotes inside a text are only text', async () => {
  const { issues } = await trackerOf(ada)
  const body = `${'\\"[{,'.repeat(60_000)}\\`
  const response = await ada.post(issues, { body, title: '[,'.repeat(100) })
  expect((await response.json()).body).toBe(body)
})

test('marking 30,000 issues as read fits in one operation', async () => {
  const counts = Object.fromEntries(times(30_000, () => [randomUUID(), 1]))
  const [verdict] = await wireClient(grace).send({ name: 'personal.read', args: { counts } })
  expect(verdict.status).toBe('applied')
})
