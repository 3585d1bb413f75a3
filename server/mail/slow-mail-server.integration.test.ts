import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { spawnServer } from '../testing/server-process.ts'
import { createTestApp, TEST_APP_DIR } from '../testing/test-app.ts'
import { startSmtp } from '../testing/test-smtp.ts'

const PATIENTLY = { timeout: 60_000 }

/** A real server process, and an app on the same database through which the test asks for email. */
async function start() {
  const smtp = await startSmtp()
  const app = await createTestApp({ SMTP_URL: smtp.url })
  const servers = []
  onTestFinished(async () => {
    await Promise.all(servers.map((server) => server.end('SIGKILL')))
    await Promise.all([app.close(), smtp.close()])
  })
  return {
    smtp,
    async startServer() {
      const settings = { PORT: '0', CAIRN_APP_DIR: TEST_APP_DIR, DATABASE_URL: app.database.url }
      const server = spawnServer(['--import', 'tsx', 'server/cli.ts'], { ...settings, SMTP_URL: smtp.url })
      servers.push(server)
      await server.ready()
      return server
    },
    async emailSomeone() {
      const { email } = (await app.signUp('Ada')).account
      await app.visitor().post('/api/auth/request-password-reset', { email })
      await expect.poll(() => smtp.received.map(({ to }) => to), PATIENTLY).toContain(email)
      return email
    },
    countQueued: async () => (await app.pool.query(`SELECT FROM jobs WHERE kind LIKE 'send-%'`)).rowCount,
    endLeases: () => app.pool.query('UPDATE jobs SET run_after = now() WHERE lease IS NOT NULL'),
  }
}

test('a mail server that takes 17 seconds to accept a message gets one copy', async () => {
  const { smtp, startServer, emailSomeone, countQueued } = await start()
  smtp.beforeAccepting = () => sleep(17_000)
  await startServer()
  await emailSomeone()
  await expect.poll(async () => smtp.received.length > 1 || (await countQueued()) === 0, PATIENTLY).toBe(true)
  expect(smtp.received).toHaveLength(1)
})

test('a server stops while a message is not yet accepted, and the next sends it with the same Message-ID', async () => {
  const { smtp, startServer, emailSomeone, countQueued, endLeases } = await start()
  smtp.beforeAccepting = () => new Promise(() => {})
  const first = await startServer()
  await emailSomeone()
  expect(await first.end('SIGTERM')).toBe(0)

  smtp.beforeAccepting = async () => {}
  await endLeases()
  await startServer()
  await expect.poll(countQueued, PATIENTLY).toBe(0)
  expect(smtp.received).toHaveLength(2)
  expect(smtp.received[1].messageId).toBe(smtp.received[0].messageId)
})
