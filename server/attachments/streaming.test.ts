import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { readdir, readlink } from 'node:fs/promises'
import { request, Server } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../http/listen.ts'
import { SPOOLS_OF_CALLER } from '../http/spool-body.ts'
import { readSettings } from '../settings.ts'
import { transaction } from '../store/database.ts'
import { newComment } from '../sync/testing/wire-client.ts'
import { temporaryFolder } from '../testing/temporary-folder.ts'
import { createTestApp } from '../testing/test-app.ts'
import { createTeam, PNG, signUpPeople } from '../testing/test-team.ts'
import { sha256 } from './sha256.ts'
import { attachFile, pausedBody } from './testing/test-files.ts'

const LARGE = randomBytes(1_500_000)

let app, people, team

beforeAll(async () => {
  app = await createTestApp()
  people = await signUpPeople(app)
})
afterAll(() => app.close())
beforeEach(async () => {
  team = await createTeam(app, people)
})

async function upload(content: Buffer) {
  const file = await attachFile(team, content)
  expect((await file.put(people.owner)).status).toBe(200)
  return file
}

const hashOf = async (response: Response) => sha256(new Uint8Array(await response.arrayBuffer()))
const purge = () => team.owner.send({ name: 'issue.purge', ...team.on, args: { number: 1 } })

/** Other connections to the database that are in a query or a transaction. */
const countBusy = async () =>
  (
    await app.pool.query(
      `SELECT FROM pg_stat_activity
       WHERE datname = current_database() AND backend_type = 'client backend' AND state <> 'idle'
         AND pid <> pg_backend_pid()`,
    )
  ).rowCount

/** What is in the folder, or was and is still open. Only Linux tells the latter. */
async function filesIn(folder: string) {
  const descriptors = existsSync('/proc/self/fd') ? await readdir('/proc/self/fd') : []
  const open = await Promise.all(descriptors.map((fd) => readlink(`/proc/self/fd/${fd}`).catch(() => '')))
  return [...(await readdir(folder)), ...open.filter((path) => path.startsWith(folder))]
}

function useAsTemporaryFolder(folder: string) {
  vi.stubEnv('TMPDIR', folder)
  onTestFinished(() => void vi.unstubAllEnvs())
}

test.each([
  ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
  ['bytes=7-', 206, '789', 'bytes 7-9/10'],
  ['bytes=-2', 206, '89', 'bytes 8-9/10'],
  ['bytes=-99', 206, '0123456789', 'bytes 0-9/10'],
  ['bytes=9-99999999999999999999', 206, '9', 'bytes 9-9/10'],
  ['bytes=10-', 416, expect.stringContaining('10 bytes'), 'bytes */10'],
  ['bytes=-0', 416, expect.stringContaining('10 bytes'), 'bytes */10'],
  ['bytes=4-2', 200, '0123456789', null],
  ['bytes=0-1,4-5', 200, '0123456789', null],
  ['lines=1-2', 200, '0123456789', null],
])('a download with Range: %s is answered with %i', async (Range, ...expected) => {
  const response = await (await upload(Buffer.from('0123456789'))).get(people.viewer, { Range })
  expect([response.status, await response.text(), response.headers.get('Content-Range')]).toEqual(expected)
})

test('a download can be resumed anywhere, unless If-Range names other content', async () => {
  const file = await upload(LARGE)
  const { headers } = await people.viewer.fetch(file.path, { method: 'HEAD' })
  expect([headers.get('Accept-Ranges'), headers.get('Content-Length')]).toEqual(['bytes', '1500000'])

  const resume = (tag) => file.get(people.viewer, { Range: 'bytes=131071-', 'If-Range': tag })
  expect(await hashOf(await resume(headers.get('ETag')))).toBe(sha256(LARGE.subarray(131_071)))
  expect(await hashOf(await resume('"another"'))).toBe(sha256(LARGE))
})

test('a reader that stalls has had a small part fetched, and holds no database connection', async () => {
  const file = await upload(LARGE)
  const queries = vi.spyOn(app.pool, 'query')
  onTestFinished(() => queries.mockRestore())
  const reader = (await file.get(people.viewer)).body.getReader()
  await reader.read()

  const results = await Promise.all(queries.mock.results.map(({ value }) => value))
  const values = results.flatMap(({ rows }) => rows.flatMap(Object.values))
  expect(Buffer.concat(values.filter(Buffer.isBuffer)).length).toBeLessThan(LARGE.length / 5)
  expect(await countBusy()).toBe(0)
  await reader.cancel()
})

test('rule 10: a purge ends a download that is under way, and the reader can tell', async () => {
  const reader = (await (await upload(LARGE)).get(people.viewer)).body.getReader()
  await reader.read()
  await purge()
  await expect(reader.read()).rejects.toThrow('purged')
})

test('over a real connection, a download that cannot be finished is broken off', async () => {
  const file = await upload(LARGE)
  const server = await listen(app.app, readSettings({ PORT: '0' }))
  onTestFinished(server.close)
  const query = app.pool.query.bind(app.pool)
  let parts = 0
  const queries = vi
    .spyOn(app.pool, 'query')
    .mockImplementation((sql, ...rest) =>
      String(sql).includes('substring') && ++parts > 2
        ? Promise.reject(new Error('Lost'))
        : query(sql, ...rest),
    )
  onTestFinished(() => queries.mockRestore())
  const download = fetch(server.url + file.path, { headers: { Cookie: people.viewer.cookie } })
  await expect(download.then((response) => response.arrayBuffer())).rejects.toThrow()
})

test('a slow upload holds no database connection, and the tracker can be written meanwhile', async () => {
  const file = await attachFile(team, LARGE)
  const body = pausedBody(LARGE.subarray(0, 700_000))
  const response = file.put(people.owner, body.stream)
  await body.paused
  expect(await countBusy()).toBe(0)
  await team.owner.send(newComment(team.on, 'Meanwhile'))
  expect((await file.get(people.viewer)).status).toBe(404)

  body.finish(LARGE.subarray(700_000))
  expect((await response).status).toBe(200)
  expect(await hashOf(await file.get(people.viewer))).toBe(sha256(LARGE))
})

test('an abandoned upload leaves nothing behind and logs no error, and can be sent again', async () => {
  const folder = await temporaryFolder()
  useAsTemporaryFolder(folder)
  const file = await attachFile(team, LARGE)
  const body = pausedBody(LARGE.subarray(0, 700_000))
  const response = file.put(people.owner, body.stream)
  await body.paused
  // So a crash at this point would leave nothing either.
  expect(await readdir(folder)).toEqual([])

  body.abandon()
  expect((await (await response).json()).error.code).toBe('incomplete')
  expect(await filesIn(folder)).toEqual([])
  expect((await file.get(people.viewer)).status).toBe(404)
  expect(app.logged.join()).not.toContain('A request failed')
  expect((await file.put(people.owner)).status).toBe(200)
})

test('an upload that stalls is dropped in the end, and its temporary file with it', async () => {
  const folder = await temporaryFolder()
  useAsTemporaryFolder(folder)
  const file = await attachFile(team, LARGE)
  const { setTimeout } = Server.prototype
  const shortened = vi.spyOn(Server.prototype, 'setTimeout').mockImplementation(function () {
    return setTimeout.call(this, 100)
  })
  onTestFinished(() => shortened.mockRestore())
  const server = await listen(app.app, readSettings({ PORT: '0' }))
  onTestFinished(server.close)

  const headers = { Cookie: people.owner.cookie, 'Content-Length': LARGE.length }
  const stalled = request(`${server.url}${file.path}?issue=${team.on.issueId}`, { method: 'PUT', headers })
  stalled.write(LARGE.subarray(0, 1000))
  await expect(once(stalled, 'response')).rejects.toThrow()
  await expect.poll(() => filesIn(folder), { timeout: 30_000 }).toEqual([])
})

test('one account’s unfinished uploads cannot fill the disk: the next waits unread, and others go on', async () => {
  const content = Buffer.from('A note')
  const file = await attachFile(team, content)
  const bodies = Array.from({ length: SPOOLS_OF_CALLER + 1 }, () => pausedBody(content.subarray(0, 1)))
  const responses = []
  for (const body of bodies) {
    responses.push(file.put(people.owner, body.stream))
    if (responses.length <= SPOOLS_OF_CALLER) await body.paused
  }
  expect((await file.put(people.editor)).status).toBe(200)
  expect(bodies.at(-1).wasRead()).toBe(false)

  for (const body of bodies) {
    await body.paused
    body.finish(content.subarray(1))
  }
  expect(new Set((await Promise.all(responses)).map(({ status }) => status))).toEqual(new Set([200]))
})

test('rule 10: an upload that is under way when its issue is purged is not kept', async () => {
  const file = await attachFile(team, LARGE)
  const body = pausedBody(LARGE.subarray(0, 10))
  const response = file.put(people.owner, body.stream)
  await body.paused
  await purge()
  body.finish(LARGE.subarray(10))
  expect([(await response).status, (await file.get(people.viewer)).status]).toEqual([410, 404])
})

test('a picture is recognised even if its first bytes arrive apart', async () => {
  const png = Buffer.from(PNG, 'base64')
  const file = await attachFile(team, png)
  await file.put(people.owner, ReadableStream.from([png.subarray(0, 3), png.subarray(3)]))
  expect((await file.get(people.viewer)).headers.get('Content-Type')).toBe('image/png')
})

test('a server with no temporary folder still takes uploads, and says what that costs', async () => {
  useAsTemporaryFolder(join(await temporaryFolder(), 'missing'))
  expect(await hashOf(await (await upload(LARGE)).get(people.viewer))).toBe(sha256(LARGE))
  expect(app.logged.join()).toContain('An upload is held in memory')
})

test('a file that an earlier version stored compressed downloads whole and in ranges', async () => {
  const log = Buffer.from(
    Array.from({ length: 60_000 }, (_, line) => `Line ${line} of a long log\n`).join(''),
  )
  const file = await attachFile(team, log)
  await transaction(app.pool, async (client) => {
    await client.query('ALTER TABLE attachments ALTER content SET STORAGE EXTENDED')
    await client.query(`INSERT INTO attachments VALUES ($1, $2, $3, 'application/octet-stream', $4)`, [
      team.trackerId,
      file.id,
      team.on.issueId,
      log,
    ])
    await client.query('ALTER TABLE attachments ALTER content SET STORAGE EXTERNAL')
  })
  const stored = 'SELECT pg_column_compression(content) AS method FROM attachments WHERE id = $1'
  expect((await app.pool.query(stored, [file.id])).rows[0].method).not.toBeNull()

  expect(await hashOf(await file.get(people.viewer))).toBe(sha256(log))
  expect(await hashOf(await file.get(people.viewer, { Range: 'bytes=5-1200000' }))).toBe(
    sha256(log.subarray(5, 1_200_001)),
  )
})
