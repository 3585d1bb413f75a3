import { afterAll, expect, test } from 'vitest'
import { createTestApp } from '../testing/test-app.ts'
import { resetPassword } from './reset-password.ts'

const app = await createTestApp()
afterAll(app.close)

const KEYS = '/api/v1/keys'
const bearer = (token) => ({ Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' })
const makeKey = async (user) => (await (await user.post(KEYS, { name: 'Script' })).json()).token
const statusWith = async (token) => (await app.visitor().post(KEYS, { name: 'More' }, bearer(token))).status
const reset = ({ account }) => resetPassword({ databaseUrl: app.database.url, dataDir: '' }, account.email)

test('a reset revokes the account’s API keys, and nobody else’s', async () => {
  const [ada, ben] = [await app.signUp('Ada'), await app.signUp('Ben')]
  const [adasKey, bensKey] = [await makeKey(ada), await makeKey(ben)]
  await reset(ada)
  expect([await statusWith(adasKey), await statusWith(bensKey)]).toEqual([401, 201])
})

test('a request that was let in before a reset makes no key after it', async () => {
  const ada = await app.signUp('Ada')
  const headers = bearer(await makeKey(ada))
  const json = new TextEncoder().encode('{"name":"Late"}')
  // The body is asked for only once the key has been accepted.
  const body = new ReadableStream(
    {
      async pull(controller) {
        await reset(ada)
        controller.enqueue(json)
        controller.close()
      },
    },
    { highWaterMark: 0 },
  )
  const answer = await app.app.fetch(
    new Request(`http://localhost${KEYS}`, { method: 'POST', headers, body, duplex: 'half' }),
  )
  expect(answer.status).toBe(401)
  expect((await app.pool.query(`SELECT FROM api_keys WHERE name = 'Late'`)).rowCount).toBe(0)
})
