import { validate as isUuid } from 'uuid'
import { expect, onTestFinished, test } from 'vitest'
import { createTestApp, PASSWORD } from '../testing/test-app.ts'

async function start(signUp) {
  const server = await createTestApp({ CAIRN_SIGNUP: signUp })
  onTestFinished(server.close)
  const join = (email, extra = {}) =>
    server.visitor().post('/api/auth/sign-up/email', { name: 'Ada', email, password: PASSWORD, ...extra })
  const administrators = async () =>
    (await server.pool.query('SELECT FROM "user" WHERE "isAdministrator"')).rowCount

  /** Holds four sign-ups at their insert until each has seen that it would be the first. */
  async function race() {
    const gate = await server.pool.connect()
    await gate.query('BEGIN; LOCK "user" IN SHARE MODE')
    const answers = Promise.all(['a', 'b', 'c', 'd'].map((name) => join(`${name}@example.org`)))
    const waiting = async () =>
      (await gate.query(`SELECT FROM pg_locks WHERE NOT granted AND relation = '"user"'::regclass`)).rowCount
    await expect.poll(waiting, { timeout: 30_000 }).toBe(4)
    await gate.query('COMMIT')
    gate.release()
    return (await answers).map((response) => response.status).sort()
  }
  return { ...server, join, race, administrators }
}

test('by invitation, one of several who come at once gets in, and later ones are told why not', async () => {
  const { race, join, administrators } = await start('invite')
  expect(await race()).toEqual([200, 403, 403, 403])
  expect(await administrators()).toBe(1)
  const problem = { code: 'INVITATION_REQUIRED', message: expect.stringContaining('invitation') }
  expect(await (await join('late@example.org')).json()).toEqual({ error: problem, ...problem })
})

test('when open, all get in and only one is the administrator', async () => {
  const { race, join, administrators } = await start('open')
  expect(await race()).toEqual([200, 200, 200, 200])
  await join('bold@example.org', { isAdministrator: true })
  expect(await administrators()).toBe(1)
})

test('an account has a UUID and a clean name, also after it is renamed', async () => {
  const ada = await (await start('open')).signUp(' A\0da \ud83d ')
  expect(isUuid(ada.account.id)).toBe(true)
  expect(ada.account.name).toBe('A\uFFFDda \uFFFD')
  await ada.post('/api/auth/update-user', { name: '😀\0' })
  expect((await (await ada.fetch('/api/auth/get-session')).json()).user.name).toBe('😀\uFFFD')
})

test('bad input is refused with its cause', async () => {
  const { join, visitor } = await start('open')
  await join('taken@example.org')
  const refusals = [
    [await join('a@example.org', { name: ' ' }), 400, /name/],
    [await join('a@example.org', { name: 'a'.repeat(201) }), 400, /200 characters/],
    [await join('a@example.org', { password: 'short' }), 400, /short/],
    [await join('a\0@example.org'), 400, /email/],
    [await join('Taken@example.org'), 422, /exists/],
    [await join('a@example.org', { image: 'a'.repeat(100_000) }), 413, /64 kB/],
    [
      await visitor().fetch('/api/auth/sign-up/email', {
        method: 'POST',
        body: '{',
        headers: { 'Content-Type': 'application/json' },
      }),
      400,
      /JSON/,
    ],
  ]
  for (const [response, status, cause] of refusals) {
    expect([response.status, (await response.json()).error.message]).toEqual([
      status,
      expect.stringMatching(cause),
    ])
  }
})
