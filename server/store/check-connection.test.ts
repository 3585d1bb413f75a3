import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createEmptyDatabase } from '../testing/temporary-postgres.ts'
import { checkConnection } from './check-connection.ts'

const refusal = (url) => checkConnection(String(url)).catch((error) => error.message)

test('a wrong or malformed password is reported without being repeated', async () => {
  const database = await createEmptyDatabase()
  onTestFinished(database.drop)
  await checkConnection(database.url)
  const wrong = await refusal(Object.assign(new URL(database.url), { password: 'secret' }))
  const malformed = await refusal('postgres://ada:secret/secret@127.0.0.1/cairn')
  expect(wrong).toMatch(/password authentication failed.*DATABASE_URL/)
  expect(malformed).toMatch(/percent-encoded.*DATABASE_URL/)
  expect(wrong + malformed).not.toContain('secret')
})

test('a database that never answers is given up on', async () => {
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1')
  await once(silent, 'listening')
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  onTestFinished(() => {
    vi.useRealTimers()
    silent.close()
  })
  const message = refusal(`postgres://ada@127.0.0.1:${silent.address().port}/cairn`)
  await once(silent, 'connection')
  vi.advanceTimersByTime(5000)
  expect(await message).toContain('no answer in 5 seconds')
})
