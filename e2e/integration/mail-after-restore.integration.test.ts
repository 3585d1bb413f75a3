import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createIssue, createTracker } from '#client/store/create.ts'
import { startJobs } from '#server/jobs/start-jobs.ts'
import { createLog } from '#server/log.ts'
import { readSettings } from '#server/settings.ts'
import { newComment, wireClient } from '#server/sync/testing/wire-client.ts'
import { temporaryFolder } from '#server/testing/temporary-folder.ts'
import { startSmtp } from '#server/testing/test-smtp.ts'
import { connectDevice } from '../simulation/connect-device.ts'
import { startRestorableServer } from '../simulation/restorable-server.ts'

test('a restore emails nothing twice, neither what was unread in the backup nor what devices bring back', async () => {
  const backup = join(await temporaryFolder(), 'backup.gz')
  const smtp = await startSmtp()
  onTestFinished(smtp.close)
  const environment = { SMTP_URL: smtp.url }
  const server = await startRestorableServer(undefined, environment)
  onTestFinished(server.dispose)

  /** Runs jobs until none is left, and returns the comments that were emailed. */
  async function deliver() {
    const pool = server.pool()
    const services = { pool, settings: readSettings(environment), log: createLog('silent') }
    const jobs = await startJobs(services, 'http://localhost', { pollMs: 20 })
    const isIdle = async () => (await pool.query(`SELECT FROM jobs WHERE key <> 'periodic'`)).rowCount === 0
    await vi.waitUntil(isIdle, { timeout: 60_000 }).finally(jobs.stop)
    return smtp.received.splice(0).map(({ text }) => /@ben (.*)/.exec(text)[1])
  }

  const [ada, ben] = [await server.signUp('Ada'), await server.signUp('Ben')]
  const laptop = connectDevice(ada)
  const trackerId = await createTracker(laptop.replica, 'Garden')
  const { id: issueId } = await createIssue(laptop.replica, trackerId, { title: 'Weeds' })
  await laptop.sync()
  const invitation = await ada.post(`/api/v1/trackers/${trackerId}/invitations`, { role: 'editor' })
  await ben.post(`/api/v1/invitations/${(await invitation.json()).token}/accept`, {})
  const mention = (text) => laptop.replica.commit(newComment({ trackerId, issueId }, `@ben ${text}`))

  await mention('unread in the backup')
  await laptop.sync()
  await server.backUp(backup)
  await mention('after the backup')
  await laptop.sync()
  expect((await deliver()).sort()).toEqual(['after the backup', 'unread in the backup'])

  await server.stop()
  await server.restore(backup)
  await server.start()
  await mention('after the restore')
  await laptop.sync()
  expect((await wireClient(ada).pullAll()).get(issueId).comments).toHaveLength(3)
  expect(await deliver()).toEqual(['after the restore'])
})
