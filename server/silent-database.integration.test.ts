import { expect, onTestFinished, test } from 'vitest'
import { createPool } from './store/database.ts'
import { newComment, newIssue, wireClient } from './sync/testing/wire-client.ts'
import { startSilenceableProxy } from './testing/silenceable-proxy.ts'
import { createTestApp } from './testing/test-app.ts'

/** Two servers on one database. The far one reaches it through a proxy. All deadlines are the real ones. */
async function startServers() {
  const near = await createTestApp()
  const proxy = await startSilenceableProxy(near.database.url)
  const pool = createPool(proxy.url)
  const far = await createTestApp({}, { ...near.database, pool })
  onTestFinished(async () => {
    proxy.close()
    await far.close()
    await pool.end()
    await near.close()
  })
  const ada = await near.signUp('Ada')
  const client = wireClient(ada)
  const issue = newIssue(await client.createTracker())
  await client.send(issue)
  const adaAfar = Object.assign(far.visitor(), { cookie: ada.cookie, account: ada.account })
  return { near, far, proxy, client, adaAfar, issue }
}

const answerOf = async (response) => `${response.status} ${(await response.json()).error?.message}`

/** PostgreSQL's own timer starts after each whole message, so it never ends the second of these. */
test.each([
  ['before COMMIT', 'COMMIT\0', 0],
  ['in the middle of a message', 'INSERT INTO issues', 1000],
])('a server that goes silent %s loses its lock, and nobody else stops', async (_, text, bytes) => {
  const { near, proxy, client, adaAfar, issue } = await startServers()
  const grace = wireClient(await near.signUp('Grace'))
  const silenced = proxy.silenceAt(text, bytes)
  const lost = wireClient(adaAfar)
    .send(newComment(issue, 'lost '.repeat(1000)))
    .catch(String)
  await silenced

  let landed = 0
  const writes = Array.from({ length: 12 }, () => client.send(newComment(issue, 'kept')).then(() => landed++))
  for (const other of [grace, client]) {
    await other.send(newIssue(await other.createTracker()))
    await other.pullAll()
  }
  expect((await near.app.request('/api/health')).status).toBe(200)
  expect(landed).toBe(0)

  // Any that waited for more than fifteen seconds would be refused.
  await Promise.all(writes)
  const { comments } = (await client.pullAll()).get(issue.issueId)
  expect(comments.map(({ body }) => body)).toEqual(Array(12).fill('kept'))
  expect(await lost).toContain('503')
})

test('a frozen database is named by health and by requests, and the server recovers with it', async () => {
  const { far, proxy, adaAfar } = await startServers()
  const ask = () => Promise.all(['/api/health', '/api/v1/trackers'].map((path) => adaAfar.fetch(path)))
  await ask()
  proxy.silence()
  const crowd = Array.from({ length: 30 }, () =>
    far.app.request('/api/v1/reports/00000000-0000-4000-8000-000000000000'),
  )
  for (const response of [...(await ask()), ...(await Promise.all(crowd))])
    expect(await answerOf(response)).toMatch(/^503 .*frozen/)

  proxy.resume()
  await expect
    .poll(async () => (await ask()).map(({ status }) => status), { timeout: 30_000 })
    .toEqual([200, 200])
})

test('a connection that went silent alone is given up, and a query that is merely long is not', async () => {
  const { far, proxy } = await startServers()
  const silenced = proxy.silenceAt('unanswered')
  const lost = far.pool.query('SELECT 1 AS unanswered').catch(String)
  await silenced
  proxy.resume()
  const pool = createPool(far.database.url)
  await expect(pool.query('SELECT pg_sleep(12)').finally(() => pool.end())).resolves.toBeDefined()
  expect(await lost).toContain('unreachable')
})
