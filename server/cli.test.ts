import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { request } from 'node:http'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { version } from '../package.json' with { type: 'json' }
import { buildIfStale, DIST } from '../scripts/build-if-stale.js'
import { freePort } from './embedded/free-port.ts'
import { newIssue, wireClient } from './sync/testing/wire-client.ts'
import { spawnServer } from './testing/server-process.ts'
import { temporaryFolder } from './testing/temporary-folder.ts'
import { createTestApp, PASSWORD, TEST_APP_DIR } from './testing/test-app.ts'

const JSON_TYPE = { 'Content-Type': 'application/json' }
const ADA = JSON.stringify({ name: 'Ada', email: 'ada@example.org', password: PASSWORD })

beforeAll(() => buildIfStale())

function cairn(settings, ...args) {
  const server = spawnServer([join(DIST, 'server/cli.js'), ...args], {
    PORT: '0',
    CAIRN_APP_DIR: TEST_APP_DIR,
    ...settings,
  })
  onTestFinished(() => server.end('SIGTERM'))
  return server
}

async function expectRefusal(settings, reason, ...args) {
  const server = cairn(settings, ...args)
  expect(await server.exited).toBe(1)
  expect(server.output()).toMatch(/^cairn: [^\n]+\n$/)
  expect(server.output()).toMatch(reason)
  expect(server.output()).not.toContain('secret')
}

async function signUp(url) {
  const response = await fetch(`${url}/api/auth/sign-up/email`, {
    method: 'POST',
    headers: JSON_TYPE,
    body: ADA,
  })
  return { Cookie: response.headers.getSetCookie()[0].split(';')[0] }
}

test.each([
  ['--version', version],
  ['--help', 'CAIRN_DATA_DIR'],
])('%s answers without starting', async (flag, expected) => {
  const server = cairn({ PORT: 'none' }, flag)
  expect(await server.exited).toBe(0)
  expect(server.output()).toContain(expected)
})

test('a mistyped command, a bad setting, a missing app and an unreachable database each get one line', async () => {
  const DATABASE_URL = `postgres://ada:secret@localhost:${await freePort()}/cairn`
  await expectRefusal({ DATABASE_URL }, /unknown command 'imprt'.*import/, 'imprt')
  await expectRefusal({ DATABASE_URL, PORT: 'none' }, /PORT must be/)
  await expectRefusal({ DATABASE_URL, CAIRN_APP_DIR: await temporaryFolder() }, /no built app/)
  await expectRefusal({ DATABASE_URL }, /ECONNREFUSED.*DATABASE_URL/)
})

test('a taken port gets one line, before a database is made', async () => {
  const port = await freePort()
  const other = createServer().listen(port, '127.0.0.1')
  onTestFinished(() => void other.close())
  const CAIRN_DATA_DIR = await temporaryFolder()
  await expectRefusal({ PORT: String(port), CAIRN_DATA_DIR }, /already in use/)
  expect(readdirSync(CAIRN_DATA_DIR)).toEqual([])
})

test('fault 30: killed under load, it starts unaided with all that it confirmed, and refuses a second server', async () => {
  const settings = { CAIRN_DATA_DIR: await temporaryFolder() }
  const first = cairn(settings)
  let url = await first.ready()
  const headers = { ...JSON_TYPE, ...(await signUp(url)) }
  const { user: account } = await (await fetch(`${url}/api/auth/get-session`, { headers })).json()
  const post = (path, body) => fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) })
  const client = wireClient({ account, post })
  const trackerId = await client.createTracker()

  const confirmed = []
  async function write() {
    for (let count = 0; count < 50; count++) {
      const issue = newIssue(trackerId)
      await client.send(issue)
      if (confirmed.push(issue.issueId) === 40) first.end('SIGKILL')
    }
  }
  const writers = await Promise.allSettled(Array.from({ length: 8 }, write))
  expect(writers.map(({ status }) => status)).toEqual(Array(8).fill('rejected'))
  await first.exited

  url = await cairn(settings).ready()
  expect([...(await client.pullAll()).keys()]).toEqual(expect.arrayContaining(confirmed))
  await expectRefusal(settings, /Another Cairn server/)
})

test('reset-password works beside the server, without it, and on DATABASE_URL', async () => {
  const settings = { CAIRN_DATA_DIR: await temporaryFolder() }
  async function newPassword(given) {
    const command = cairn(given, 'reset-password', 'Ada@example.org')
    expect(await command.exited).toBe(0)
    return /is now: (\S+)/.exec(command.output())[1]
  }
  async function signIn(password) {
    const body = JSON.stringify({ email: 'ada@example.org', password })
    return (await fetch(`${url}/api/auth/sign-in/email`, { method: 'POST', headers: JSON_TYPE, body })).status
  }
  await expectRefusal(settings, /no database in/, 'reset-password', 'ada@example.org')

  const server = cairn(settings)
  let url = await server.ready()
  const headers = await signUp(url)
  expect([await signIn(await newPassword(settings)), await signIn(PASSWORD)]).toEqual([200, 401])
  expect((await fetch(`${url}/api/v1/account`, { headers })).status).toBe(401)

  await server.end('SIGTERM')
  const password = await newPassword(settings)
  expect(existsSync(join(settings.CAIRN_DATA_DIR, 'postgres/data/postmaster.pid'))).toBe(false)
  url = await cairn(settings).ready()
  expect(await signIn(password)).toBe(200)

  const app = await createTestApp()
  onTestFinished(app.close)
  const external = { DATABASE_URL: app.database.url }
  await expectRefusal(external, /No account has the email/, 'reset-password', 'ada@example.org')
  await app.visitor().post('/api/auth/sign-up/email', JSON.parse(ADA))
  const credentials = { email: 'ada@example.org', password: await newPassword(external) }
  expect((await app.visitor().post('/api/auth/sign-in/email', credentials)).status).toBe(200)
})

test('when told to stop, it ends event streams and finishes the request under way', async () => {
  const server = cairn({ CAIRN_DATA_DIR: await temporaryFolder() })
  const url = await server.ready()
  const events = await fetch(url + SYNC_ROUTES.events, { headers: await signUp(url) })
  expect(events.status).toBe(200)
  const signIn = request(`${url}/api/auth/sign-in/email`, {
    method: 'POST',
    headers: { ...JSON_TYPE, Expect: '100-continue' },
  })
  await once(signIn, 'continue')

  const exited = server.end('SIGINT')
  await events.text()
  const [answer] = await once(signIn.end(ADA), 'response')
  expect(answer.resume().statusCode).toBe(200)
  expect(await exited).toBe(0)
})
