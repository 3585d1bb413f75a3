import { afterAll, expect, onTestFinished, test } from 'vitest'
import { PROTOCOL, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { createTestApp, PASSWORD } from '../testing/test-app.ts'

const { database, pool, signUp, visitor, close } = await createTestApp()
afterAll(close)

const pull = (browser, { id } = browser.account) =>
  browser.post(SYNC_ROUTES.pull, { protocol: PROTOCOL, accountId: id, cursors: {} })

const expireIn = (days, { account }) =>
  pool.query('UPDATE session SET "expiresAt" = now() + make_interval(days => $1) WHERE "userId" = $2', [
    days,
    account.id,
  ])

test('no session, an expired one and one that was signed out all get 401', async () => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')]
  expect((await pull(ada)).status).toBe(200)
  await expireIn(-1, ada)
  const { cookie } = grace
  await grace.post('/api/auth/sign-out', {})

  for (const browser of [visitor(), ada, Object.assign(grace, { cookie })]) {
    const response = await pull(browser, ada.account)
    expect([response.status, (await response.json()).error.code]).toEqual([401, 'signed-out'])
  }
})

test('syncing extends a session to 90 days, in the browser too', async () => {
  const ada = await signUp('Ada')
  expect((await pull(ada)).headers.getSetCookie()).toEqual([])
  await expireIn(5, ada)
  const [cookie] = (await pull(ada)).headers.getSetCookie()
  expect(cookie).toMatch(/Max-Age=7776000;.*HttpOnly; SameSite=Lax$/)
  const { session } = await (await ada.fetch('/api/auth/get-session?disableRefresh=true')).json()
  expect(Math.round((Date.parse(session.expiresAt) - Date.now()) / 86_400_000)).toBe(90)
})

test('a session holds on a second server of the same database', async () => {
  const { cookie, account } = await signUp('Ada')
  const second = await createTestApp({}, database)
  onTestFinished(second.close)
  expect((await pull(Object.assign(second.visitor(), { cookie }), account)).status).toBe(200)
})

test('behind HTTPS the cookie is never sent in the clear', async () => {
  const secure = await createTestApp({ CAIRN_URL: 'https://issues.example.org' }, database)
  onTestFinished(secure.close)
  expect((await secure.signUp('Ada')).cookie).toMatch(/^__Secure-/)
})

test('fault 13: while the database is down every answer is 503, and nobody is signed out', async () => {
  const ada = await signUp('Ada')
  await database.allowConnections(false)
  await database.dropConnections()
  const answers = [
    await pull(ada),
    await ada.fetch('/api/auth/get-session'),
    await ada.post('/api/auth/update-user', { name: 'Ada L.' }),
    await ada.post('/api/auth/sign-in/email', { email: ada.account.email, password: PASSWORD }),
    await ada.post('/api/auth/sign-up/email', { name: 'New', email: 'new@example.org', password: PASSWORD }),
  ]
  await database.allowConnections(true)
  expect(answers.map(({ status }) => status)).toEqual([503, 503, 503, 503, 503])
  expect((await pull(ada)).status).toBe(200)
})

test('a session’s token opens nothing without its signature', async () => {
  const ada = await signUp('Ada')
  const [token] = ada.cookie.split('.')
  for (const cookie of [token, `${token}.`, `${token}.${'A'.repeat(43)}%3D`])
    expect((await pull(Object.assign(visitor(), { cookie }), ada.account)).status).toBe(401)
})
