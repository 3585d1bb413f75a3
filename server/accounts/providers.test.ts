import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { createLog } from '../log.ts'
import { readSettings } from '../settings.ts'
import { wireClient } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'
import { checkProvider } from './providers.ts'
import { startProvider } from './testing/test-provider.ts'

const provider = await startProvider()
afterAll(provider.close)

async function start(settings = {}) {
  const app = await createTestApp({ ...provider.settings, ...settings })
  onTestFinished(app.close)
  return app
}

/** Goes to the provider and back. Returns the error that it came back with, or else who is signed in. */
async function visit(browser, claims, route = 'sign-in/social') {
  provider.claims = claims
  const { url } = await (await browser.post(`/api/auth/${route}`, { provider: 'oidc' })).json()
  const back = await browser.fetch((await fetch(url, { redirect: 'manual' })).headers.get('Location'))
  const error = new URL(back.headers.get('Location'), 'http://localhost').searchParams.get('error')
  return error ?? (await get(browser, '/api/auth/get-session')).user
}

const get = async (browser, path) => (await browser.fetch(path)).json()
const remove = async (browser, path) => (await browser.fetch(path, { method: 'DELETE', body: '{}' })).status
const GRACE = { sub: 'grace', email: 'grace@example.org', email_verified: true }

test('a provider’s newcomer needs an invitation like anyone else, but only the first time', async () => {
  const app = await start({ CAIRN_SIGNUP: 'invite' })
  const browser = app.visitor()
  const options = () => get(browser, '/api/auth/options')
  expect(await options()).toEqual({
    providers: [{ id: 'oidc', name: 'Acme ID' }],
    sendsEmail: false,
    needsInvitation: false,
  })

  const ada = await app.signUp('Ada')
  expect((await options()).needsInvitation).toBe(true)
  expect(await visit(browser, GRACE)).toBe('INVITATION_REQUIRED')

  const trackerId = await wireClient(ada).createTracker()
  const { token } = await (
    await ada.post(`/api/v1/trackers/${trackerId}/invitations`, { role: 'viewer' })
  ).json()
  await browser.fetch(`/api/v1/invitations/${token}`)
  expect((await options()).needsInvitation).toBe(false)
  const grace = await visit(browser, GRACE)
  expect(grace).toMatchObject({ name: 'grace', email: GRACE.email })
  expect((await visit(app.visitor(), GRACE)).id).toBe(grace.id)

  expect(await remove(browser, '/api/v1/account/providers/oidc')).toBe(409)
  expect(await remove(browser, '/api/v1/account')).toBe(200)
})

test('a matching email opens no account, until its owner connects the provider', async () => {
  const app = await start()
  const ada = await app.signUp('Ada')
  const claims = { sub: 'ada', email: ada.account.email }
  for (const email_verified of [false, true])
    expect(await visit(app.visitor(), { ...claims, email_verified })).toBe('account_not_linked')

  await visit(ada, claims, 'link-social')
  expect((await visit(app.visitor(), claims)).id).toBe(ada.account.id)
  expect(await remove(ada, '/api/v1/account/providers/oidc')).toBe(200)
  expect(await visit(app.visitor(), claims)).toBe('account_not_linked')
})

test('a token meant for another client, and a return that nobody set out on, sign nobody in', async () => {
  const browser = (await start()).visitor()
  expect(await visit(browser, { ...GRACE, aud: 'another' })).toEqual(expect.any(String))
  const stray = await browser.fetch('/api/auth/callback/oidc?code=a&state=b')
  expect(stray.headers.get('Location')).toMatch(/^\/sign-in\?error=/)
  expect(await get(browser, '/api/auth/get-session')).toBeNull()
})

test('the way to GitHub asks only who the user is, and leads back only to this server', async () => {
  const github = { CAIRN_GITHUB_CLIENT_ID: 'the-id', CAIRN_GITHUB_CLIENT_SECRET: 'secret' }
  const { visitor } = await start({ ...github, CAIRN_URL: 'https://issues.example.org' })
  const begin = (body) => visitor().post('/api/auth/sign-in/social', { provider: 'github', ...body })
  const url = new URL((await (await begin({ scopes: ['repo'] })).json()).url)
  expect(url.origin + url.pathname).toBe('https://github.com/login/oauth/authorize')
  expect(Object.fromEntries(url.searchParams)).toMatchObject({
    client_id: 'the-id',
    scope: 'read:user user:email',
    redirect_uri: 'https://issues.example.org/api/auth/callback/github',
  })
  expect((await begin({ callbackURL: 'https://elsewhere.example' })).status).toBe(403)
})

test('a provider that is silent holds up only its own button, which works once it answers', async () => {
  const held = []
  const silent = createServer((_, response) => held.push(response)).listen(0, '127.0.0.1')
  await once(silent, 'listening')
  onTestFinished(() => silent.close().closeAllConnections())
  const app = await start({ CAIRN_OIDC_ISSUER: `http://127.0.0.1:${silent.address().port}` })
  const press = () => app.visitor().post('/api/auth/sign-in/social', { provider: 'oidc' })

  const pressed = press()
  await expect.poll(() => held.length).toBe(1)
  expect((await wireClient(await app.signUp('Ada')).pull()).streams).toHaveLength(1)

  held.pop().destroy()
  expect((await (await pressed).json()).error.message).toContain('cannot reach it')
  expect(app.logged.join()).toContain('CAIRN_OIDC_ISSUER')

  const pressedAgain = press()
  await expect.poll(() => held.length).toBe(1)
  const discovery = await fetch(`${provider.settings.CAIRN_OIDC_ISSUER}/.well-known/openid-configuration`)
  held
    .pop()
    .setHeader('Content-Type', 'application/json')
    .end(await discovery.text())
  expect((await pressedAgain).status).toBe(200)
})

test('the log says at start that the issuer is wrong, and nothing if it is right', async () => {
  const logged = []
  const log = createLog('warn', { write: (line) => logged.push(JSON.parse(line)) })
  for (const path of ['', '/mistyped']) {
    const CAIRN_OIDC_ISSUER = provider.settings.CAIRN_OIDC_ISSUER + path
    await checkProvider(
      readSettings({ ...provider.settings, CAIRN_OIDC_ISSUER }),
      log,
      new AbortController().signal,
    )
  }
  expect(logged).toMatchObject([{ reason: 'HTTP 404', msg: expect.stringContaining('CAIRN_OIDC_ISSUER') }])
})
