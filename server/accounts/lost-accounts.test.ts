import { randomUUID } from 'node:crypto'
import { afterAll, expect, test } from 'vitest'
import { wireClient } from '../sync/testing/wire-client.ts'
import { createTestApp, PASSWORD } from '../testing/test-app.ts'
import { startProvider } from './testing/test-provider.ts'

const provider = await startProvider()
const open = await createTestApp()
/** The same database, served by invitation only. */
const app = await createTestApp({ CAIRN_SIGNUP: 'invite', ...provider.settings }, open.database)
afterAll(async () => {
  await app.close()
  await Promise.all([open.close(), provider.close()])
})
const owner = await open.signUp('Owner')

const copyOf = ({ cookie, account }) => Object.assign(app.visitor(), { cookie, account })
const member = async () => copyOf(await open.signUp('Ben'))
/** What restoring a backup from before the account does to it. */
const lose = ({ account }) => app.pool.query('DELETE FROM "user" WHERE id = $1', [account.id])
const stateOn = async (browser, { id, email } = browser.account) =>
  (await (await browser.post('/api/auth/account-state', { id, email })).json()).state

/** The id of the account that was made, or the code of the refusal. */
async function signUpOn(browser, email = browser.account.email) {
  const answer = await browser.post('/api/auth/sign-up/email', {
    name: 'Ben',
    email,
    password: 'a new password',
  })
  const { user, error } = await answer.json()
  return user?.id ?? error.code
}

test('someone whose account a restore lost is told so, and makes it again under its id with no invitation', async () => {
  const laptop = await member()
  const { id, email } = laptop.account
  const phone = copyOf({ cookie: '', account: laptop.account })
  await phone.post('/api/auth/sign-in/email', { email, password: PASSWORD })
  await lose(laptop)

  const { error } = await (await laptop.post('/api/auth/sign-in/email', { email, password: PASSWORD })).json()
  expect(error.message).toContain('restored from a backup')
  expect([await stateOn(laptop), await stateOn(phone)]).toEqual(['lost', 'lost'])
  expect(await signUpOn(laptop, email.toUpperCase())).toBe(id)
  expect((await wireClient(laptop).pull()).streams).toMatchObject([{ streamId: id }])
  expect(await stateOn(phone)).toBe('exists')
})

test('a lost account can be made again through a provider', async () => {
  const ben = await member()
  await lose(ben)
  provider.claims = { sub: 'ben', email: ben.account.email }
  const { url } = await (await ben.post('/api/auth/sign-in/social', { provider: 'oidc' })).json()
  await ben.fetch((await fetch(url, { redirect: 'manual' })).headers.get('Location'))
  expect((await (await ben.fetch('/api/auth/get-session')).json()).user.id).toBe(ben.account.id)
})

test('a session from before there were proofs gets one when the app starts', async () => {
  const ben = await member()
  ben.cookie = ben.cookie.split('; ').find((cookie) => cookie.includes('session_token'))
  await ben.fetch('/api/auth/get-session')
  await lose(ben)
  expect(await stateOn(ben)).toBe('lost')
})

test('the proof serves only its own id and address, and opens no account that exists', async () => {
  const ben = await member()
  expect(await signUpOn(ben)).toBe('USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL')
  await lose(ben)
  expect(await signUpOn(ben, 'someone.else@example.org')).toBe('INVITATION_REQUIRED')
  const altered = copyOf({ ...ben, cookie: ben.cookie.replace(ben.account.id, randomUUID()) })
  expect(await signUpOn(altered)).toBe('INVITATION_REQUIRED')
  expect(await stateOn(app.visitor(), ben.account)).toBe('unknown')
})

test('a browser that signed out, or whose session was ended, keeps no proof', async () => {
  const [signedOut, revoked] = [await member(), await member()]
  await signedOut.post('/api/auth/sign-out', {})
  await app.pool.query('DELETE FROM session WHERE "userId" = $1', [revoked.account.id])
  expect(await stateOn(revoked)).toBe('exists')
  for (const browser of [signedOut, revoked]) {
    await lose(browser)
    expect(await signUpOn(browser)).toBe('INVITATION_REQUIRED')
  }
})

test('a deleted account’s other devices are told so, and cannot revive it', async () => {
  const laptop = await member()
  const phone = copyOf(laptop)
  await laptop.fetch('/api/v1/account', { method: 'DELETE', body: JSON.stringify({ password: PASSWORD }) })
  expect(await signUpOn(phone)).toBe('INVITATION_REQUIRED')
  expect(await stateOn(phone)).toBe('deleted')
})

test('a device is told when its lost account’s address has a new account', async () => {
  const ben = await member()
  await lose(ben)
  expect(await signUpOn(open.visitor(), ben.account.email)).not.toBe(ben.account.id)
  expect(await stateOn(ben)).toBe('replaced')
  expect(await stateOn(owner)).toBe('exists')
})
