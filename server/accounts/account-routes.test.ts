import { afterAll, expect, onTestFinished, test } from 'vitest'
import { startJobs } from '../jobs/start-jobs.ts'
import { createLog } from '../log.ts'
import { readSettings } from '../settings.ts'
import { createTestApp, PASSWORD } from '../testing/test-app.ts'
import { startSmtp } from '../testing/test-smtp.ts'
import { createTeam, signUpPeople } from '../testing/test-team.ts'

const smtp = await startSmtp()
const app = await createTestApp({ SMTP_URL: smtp.url })
afterAll(() => Promise.all([app.close(), smtp.close()]))

const ACCOUNT = '/api/v1/account'
const NEW = 'a new password'
const isSignedIn = async (browser) => (await browser.fetch(ACCOUNT)).ok
const remove = (browser, path, body = {}) =>
  browser.fetch(path, { method: 'DELETE', body: JSON.stringify(body) })

async function signIn({ account: { email } }, password = PASSWORD) {
  const browser = app.visitor()
  const answer = await browser.post('/api/auth/sign-in/email', { email, password }, { 'User-Agent': 'Phone' })
  return Object.assign(browser, { answer })
}

test('sessions are listed and ended by id, and no answer holds a token', async () => {
  const ada = await app.signUp('Ada')
  const phone = await signIn(ada)
  const { sessions } = await (await ada.fetch(ACCOUNT)).json()
  expect(sessions).toMatchObject([{ isCurrent: true }, { isCurrent: false, userAgent: 'Phone' }])

  const { rows } = await app.pool.query('SELECT token FROM session')
  for (const answer of [phone.answer, await ada.fetch(ACCOUNT), await ada.fetch('/api/auth/get-session')])
    expect(await answer.text()).not.toMatch(new RegExp(rows.map(({ token }) => token).join('|')))

  await remove(ada, `${ACCOUNT}/sessions/${sessions[1].id}`)
  expect([await isSignedIn(ada), await isSignedIn(phone)]).toEqual([true, false])
})

test('changing the password takes the current one, ends other sessions, and is no way to guess', async () => {
  const ada = await app.signUp('Ada')
  const phone = await signIn(ada)
  const change = async (currentPassword) =>
    (await ada.post('/api/auth/change-password', { currentPassword, newPassword: NEW })).status
  expect(await change('a guess')).toBe(400)
  // The session is then extended by the very request that replaces it.
  await app.pool.query(`UPDATE session SET "expiresAt" = now() + '5 days'`)
  expect(await change(PASSWORD)).toBe(200)
  expect([await isSignedIn(ada), await isSignedIn(phone), await isSignedIn(await signIn(ada, NEW))]).toEqual([
    true,
    false,
    true,
  ])

  await app.pool.query('UPDATE rate_limits SET attempts = 10')
  expect([await change(NEW), (await remove(ada, ACCOUNT, { password: NEW })).status]).toEqual([429, 429])
})

test('deleting an account takes its password, and strands no tracker', async () => {
  const people = await signUpPeople(app)
  const team = await createTeam(app, people)
  const { owner, editor } = people
  expect((await remove(editor, ACCOUNT)).status).toBe(400)
  expect((await remove(owner, ACCOUNT, { password: PASSWORD })).status).toBe(409)
  expect((await remove(editor, ACCOUNT, { password: PASSWORD })).status).toBe(200)

  expect([await isSignedIn(owner), await isSignedIn(editor), (await signIn(editor)).answer.ok]).toEqual([
    true,
    false,
    false,
  ])
  expect((await team.read(team.trackerId)).members).toContainEqual({
    id: editor.account.id,
    name: 'Deleted account',
    role: null,
  })
})

test('a reset link works once, ends all sessions and keys, lifts a block, and tells nobody who has an account', async () => {
  const services = {
    pool: app.pool,
    settings: readSettings({ SMTP_URL: smtp.url }),
    log: createLog('silent'),
  }
  onTestFinished((await startJobs(services, 'https://issues.example.org')).stop)
  const ada = await app.signUp('Ada')
  const key = await (await ada.post('/api/v1/keys', { name: 'Script' })).json()
  await signIn(ada, 'forgotten')
  await app.pool.query('UPDATE rate_limits SET attempts = 10')

  async function askFourTimes(email) {
    const answers = []
    while (answers.length < 4) {
      const answer = await app
        .visitor()
        .post('http://forged.example/api/auth/request-password-reset', { email })
      answers.push([answer.status, await answer.text()])
    }
    return answers
  }
  const answers = await askFourTimes(ada.account.email)
  expect(answers.map(([status]) => status)).toEqual([200, 200, 200, 429])
  expect(await askFourTimes('nobody@example.org')).toEqual(answers)

  await expect
    .poll(() => smtp.received.map(({ to }) => to), { timeout: 30_000 })
    .toEqual(Array(3).fill(ada.account.email))
  const [first, second] = smtp.received.map(
    ({ text }) => /https:\/\/issues\.example\.org\/reset-password\/(\S+)/.exec(text)[1],
  )
  const reset = async (token) =>
    (await app.visitor().post('/api/auth/reset-password', { token, newPassword: NEW })).status
  expect([await reset(first), await reset(first), await reset(second)]).toEqual([200, 400, 400])
  expect([await isSignedIn(ada), await isSignedIn(await signIn(ada, NEW))]).toEqual([false, true])
  const headers = { Authorization: `Bearer ${key.token}` }
  expect((await app.visitor().fetch('/api/v1/me', { headers })).status).toBe(401)
})

test('without email, asking for a reset says whom to ask', async () => {
  const plain = await createTestApp({}, app.database)
  onTestFinished(plain.close)
  const answer = await plain.visitor().post('/api/auth/request-password-reset', { email: 'ada@example.org' })
  expect((await answer.json()).error.message).toContain('cairn reset-password')
})
