import { afterAll, expect, onTestFinished, test } from 'vitest'
import { createTestApp, PASSWORD } from '../testing/test-app.ts'
import { ADDRESS_HEADER } from './limit-sign-ins.ts'

const { app, database, pool, signUp, close } = await createTestApp()
afterAll(close)

const signIn = (email, password, { from = '127.0.0.1', headers = {}, to = app } = {}) =>
  to.request(
    '/api/auth/sign-in/email',
    {
      method: 'POST',
      body: JSON.stringify({ email, password }),
      headers: { 'Content-Type': 'application/json', ...headers },
    },
    { incoming: { socket: { remoteAddress: from } } },
  )

const statuses = async (count, attempt) =>
  (await Promise.all(Array.from({ length: count }, (_, n) => attempt(n)))).map(({ status }) => status)

test('ten wrong passwords shut out that address for a while, whatever it claims to be', async () => {
  const { email } = (await signUp('Ada')).account
  const guesses = await statuses(14, (n) => {
    const claim = `127.0.1.${n}`
    const headers = { 'X-Forwarded-For': claim, 'X-Real-IP': claim, [ADDRESS_HEADER]: claim }
    return signIn(n % 2 ? email.toUpperCase() : email, 'a wrong guess', { headers })
  })
  expect(new Set(guesses)).toEqual(new Set([401, 429]))
  expect(guesses.filter((status) => status === 401).length).toBeLessThan(10)

  const refused = await signIn(email, PASSWORD)
  expect(refused.status).toBe(429)
  expect(Number(refused.headers.get('Retry-After'))).toBeGreaterThan(0)
  expect((await refused.json()).error.message).toMatch(/Try again in \d+ minutes/)

  expect((await signIn(email, PASSWORD, { from: '127.0.0.2' })).status).toBe(200)
  await pool.query('UPDATE rate_limits SET resets_at = now()')
  expect((await signIn(email, 'a wrong guess')).status).toBe(401)
  expect((await signIn(email, PASSWORD)).status).toBe(200)
})

test('signing in correctly is never limited, and forgives earlier slips', async () => {
  const { email } = (await signUp('Ada')).account
  expect(await statuses(6, () => signIn(email, 'a slip of the hand'))).toEqual(Array(6).fill(401))
  expect(await statuses(12, () => signIn(email, PASSWORD))).toEqual(Array(12).fill(200))
  expect(await statuses(6, () => signIn(email, 'a slip of the hand'))).toEqual(Array(6).fill(401))
})

test('changing addresses or changing accounts runs into a wider limit', async () => {
  const { email } = (await signUp('Ada')).account
  const other = (await signUp('Grace')).account.email
  await pool.query('DELETE FROM rate_limits')
  await signIn(email, 'a wrong guess')
  await pool.query('UPDATE rate_limits SET attempts = 100')
  expect((await signIn(email, PASSWORD, { from: '127.0.0.3' })).status).toBe(429)
  expect((await signIn(other, PASSWORD)).status).toBe(429)
  expect((await signIn(other, PASSWORD, { from: '127.0.0.3' })).status).toBe(200)
})

test('behind a trusted proxy, a block holds for the address that the proxy saw and no other', async () => {
  const proxied = await createTestApp({ CAIRN_URL: 'http://localhost', CAIRN_PROXY_HOPS: '1' }, database)
  onTestFinished(proxied.close)
  const { email } = (await signUp('Ada')).account
  const via = (forwarded) => ({ to: proxied.app, headers: { 'X-Forwarded-For': forwarded } })
  await pool.query('DELETE FROM rate_limits')
  await signIn(email, 'a wrong guess', via('203.0.113.7'))
  await pool.query('UPDATE rate_limits SET attempts = 10')
  expect((await signIn(email, PASSWORD, via('203.0.113.8, 203.0.113.7'))).status).toBe(429)
  expect((await signIn(email, PASSWORD, via('203.0.113.7, 203.0.113.8'))).status).toBe(200)
})
