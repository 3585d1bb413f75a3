import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { fileId } from '#shared/files/file-id.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { buildIfStale, DIST } from '../scripts/build-if-stale.js'
import { sha256 } from './attachments/sha256.ts'
import { createPool } from './store/database.ts'
import { newComment, newIssue, wireClient } from './sync/testing/wire-client.ts'
import { startRoundRobin } from './testing/round-robin.ts'
import { spawnServer } from './testing/server-process.ts'
import { createEmptyDatabase } from './testing/temporary-postgres.ts'
import { PASSWORD, TEST_APP_DIR } from './testing/test-app.ts'
import { startSmtp } from './testing/test-smtp.ts'

const ADA = { name: 'Ada', email: 'ada@example.org', password: PASSWORD }
const PATIENTLY = { timeout: 30_000 }

let database, pool, smtp, servers, urls, proxy, ada

function visit(url, headers = {}, account = undefined) {
  const send = (path, init) =>
    fetch(url + path, { ...init, headers: { 'Content-Type': 'application/json', ...headers } })
  const post = (path, body) => send(path, { method: 'POST', body: JSON.stringify(body) })
  return { account, fetch: send, post, at: (other) => visit(other, headers, account) }
}

async function enter(path) {
  const response = await visit(proxy.url).post(path, ADA)
  const Cookie = response.headers.getSetCookie()[0].split(';')[0]
  return visit(proxy.url, { Cookie }, (await response.json()).user)
}

/** What each server answers. */
const statusesOf = (visitor, path) =>
  Promise.all(urls.map(async (url) => (await visitor.at(url).fetch(path)).status))
const count = async (from) => (await pool.query(`SELECT FROM ${from}`)).rowCount
const SESSIONS = 'pg_stat_activity WHERE datname = current_database()'

async function startTracker() {
  const device = wireClient(ada)
  const issue = newIssue(await device.createTracker())
  await device.send(issue)
  return { device, issue, trackerId: issue.trackerId }
}

beforeAll(async () => {
  buildIfStale()
  database = await createEmptyDatabase()
  pool = createPool(database.url)
  smtp = await startSmtp()
  const settings = { PORT: '0', CAIRN_APP_DIR: TEST_APP_DIR, DATABASE_URL: database.url, SMTP_URL: smtp.url }

  // Both are held at the door of the empty database, and let in at the same moment.
  const door = await pool.connect()
  await door.query(`SELECT pg_advisory_lock(hashtext('cairn migrations'))`)
  servers = [1, 2].map(() => spawnServer([join(DIST, 'server/cli.js')], settings))
  await vi
    .waitUntil(async () => (await count(`${SESSIONS} AND wait_event = 'advisory'`)) === 2, PATIENTLY)
    .finally(() => door.release(true))

  urls = await Promise.all(servers.map((server) => server.ready()))
  proxy = await startRoundRobin(urls)
  ada = await enter('/api/auth/sign-up/email')
})

afterAll(async () => {
  proxy?.close()
  await Promise.all(servers.map((server) => server.end('SIGKILL')))
  await smtp.close()
  await pool.end()
  await database.drop()
})

test('a session or an API key holds on both servers, and ends on both at once', async () => {
  const phone = await enter('/api/auth/sign-in/email')
  const { id, token } = await (await ada.post('/api/v1/keys', { name: 'Script' })).json()
  const script = visit(proxy.url, { Authorization: `Bearer ${token}` })
  for (const visitor of [phone, script]) expect(await statusesOf(visitor, '/api/v1/me')).toEqual([200, 200])

  await phone.post('/api/auth/sign-out', {})
  await ada.fetch(`/api/v1/keys/${id}`, { method: 'DELETE' })
  for (const visitor of [phone, script]) expect(await statusesOf(visitor, '/api/v1/me')).toEqual([401, 401])
})

test('a file that one server took comes from both', async () => {
  const { device, issue, trackerId } = await startTracker()
  const body = Buffer.from('A log')
  const args = { id: fileId(randomUUID(), sha256(body)), name: 'log', type: 'text/plain', bytes: body.length }
  await device.send({ ...issue, name: 'issue.attach', args })
  const path = `${attachmentsPath(trackerId)}/${args.id}`
  await ada.fetch(`${path}?issue=${issue.issueId}`, { method: 'PUT', body })
  for (const url of urls) expect(await (await ada.at(url).fetch(path)).text()).toBe('A log')
})

test('the servers count toward one rate limit, and send each email once', async () => {
  const statuses = []
  for (let attempt = 0; attempt < 5; attempt++)
    statuses.push((await visit(proxy.url).post('/api/auth/request-password-reset', ADA)).status)
  expect(statuses).toEqual([200, 200, 200, 429, 429])

  await expect
    .poll(async () => smtp.received.length >= 3 && count(`jobs WHERE kind LIKE 'send-%'`), PATIENTLY)
    .toBe(0)
  expect(smtp.received).toHaveLength(3)
  expect(new Set(smtp.received.map(({ text }) => text)).size).toBe(3)
})

test('rule 12: an edit on one server wakes a device that listens to the other, and lists follow it', async () => {
  const { issue, trackerId } = await startTracker()
  const total = async (url) =>
    (await (await ada.at(url).fetch(`/api/v1/trackers/${trackerId}/issues`)).json()).total
  await expect.poll(() => count(`${SESSIONS} AND query LIKE 'LISTEN%' AND state = 'idle'`), PATIENTLY).toBe(2)

  for (const [here, there] of [urls, urls.toReversed()]) {
    const before = await total(there)
    const listener = wireClient(ada.at(there))
    const { body } = await ada.at(there).fetch(SYNC_ROUTES.events)
    const events = body.pipeThrough(new TextDecoderStream()).getReader()
    await events.read()

    const created = newIssue(issue.trackerId)
    await wireClient(ada.at(here)).send(created)
    let isThere = false
    while (!isThere) {
      const { value } = await events.read()
      isThere = value.includes('change') && (await listener.pullAll()).has(created.issueId)
    }
    await events.cancel()
    expect(await total(there)).toBe(before + 1)
  }
})

test('rule 4: a server killed in the middle of a push loses nothing, and nothing is applied twice', async () => {
  const [done, cut] = [await startTracker(), await startTracker()]
  const { device } = done
  const operations = [done, cut].map(({ issue }) => device.stamp(newComment(issue, 'Through the crash')))

  // The push commits its first tracker. For the second it writes the issue and the receipt, and stops at this row.
  const obstacle = await pool.connect()
  await obstacle.query('BEGIN')
  await obstacle.query('INSERT INTO heads VALUES ($1, 3, gen_random_uuid())', [cut.trackerId])
  const doomed = wireClient(ada.at(urls[0]))
    .push(operations)
    .catch(() => 'no answer')
  await expect.poll(() => count(`${SESSIONS} AND wait_event_type = 'Lock'`), PATIENTLY).toBe(1)
  await servers[0].end('SIGKILL')
  obstacle.release(true)
  expect(await doomed).toBe('no answer')

  async function comments() {
    const docs = await wireClient(ada.at(urls[1])).pullAll()
    return [done, cut].map(({ issue }) => docs.get(issue.issueId).comments.length)
  }
  expect(await comments()).toEqual([1, 0])
  // Twice, so that the proxy comes to the dead server's turn.
  for (const _ of urls) {
    await expect
      .poll(() => device.push(operations), PATIENTLY)
      .toEqual(operations.map(({ id }) => ({ id, status: 'applied', version: 3 })))
  }
  expect(await comments()).toEqual([1, 1])
})
