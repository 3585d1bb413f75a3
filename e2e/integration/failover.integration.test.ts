import { randomUUID } from 'node:crypto'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createIssue, createTracker } from '#client/store/create.ts'
import { readLostWork } from '#client/store/lost-work.ts'
import { countUnsyncedWork } from '#client/store/unsynced-work.ts'
import { startJobs } from '#server/jobs/start-jobs.ts'
import { createLog } from '#server/log.ts'
import { readSettings } from '#server/settings.ts'
import { createPool } from '#server/store/database.ts'
import { migrate } from '#server/store/migrate.ts'
import { newComment, wireClient } from '#server/sync/testing/wire-client.ts'
import { startReplicatedPostgres } from '#server/testing/replicated-postgres.ts'
import { temporaryFolder } from '#server/testing/temporary-folder.ts'
import { createTestApp } from '#server/testing/test-app.ts'
import { startSmtp } from '#server/testing/test-smtp.ts'
import { connectDevice } from '../simulation/connect-device.ts'

const PATIENTLY = { timeout: 60_000 }

/** One Cairn server, which stays up while its database fails over. */
async function startServer() {
  const postgres = await startReplicatedPostgres(await temporaryFolder())
  onTestFinished(postgres.stop)
  const smtp = await startSmtp()
  onTestFinished(smtp.close)
  const pool = createPool(postgres.url)
  onTestFinished(() => pool.end())
  await migrate(pool)
  const environment = { SMTP_URL: smtp.url }
  const app = await createTestApp(environment, { pool })
  onTestFinished(app.close)
  const services = { pool, settings: readSettings(environment), log: createLog('silent') }
  onTestFinished((await startJobs(services, 'http://localhost', { pollMs: 50, drainMs: 0 })).stop)

  /** Ends the leases that the replica was left with, as time would. */
  async function finishJobs() {
    const waiting = `UPDATE jobs SET run_after = least(run_after, now()) WHERE key <> 'periodic'`
    await vi.waitUntil(async () => (await pool.query(waiting)).rowCount === 0, PATIENTLY)
  }
  return { postgres, smtp, app, finishJobs }
}

async function syncInTurn(...devices) {
  for (const device of devices) await device.sync()
}

/** Ada and Ben share a tracker with a label and three issues. */
async function startTeam(app) {
  const [adaUser, benUser] = [await app.signUp('Ada'), await app.signUp('Ben')]
  const [ada, ben] = [connectDevice(adaUser), connectDevice(benUser)]
  const trackerId = await createTracker(ada.replica, 'Shop')
  const labelId = randomUUID()
  await ada.replica.commit({
    name: 'label.create',
    trackerId,
    args: { id: labelId, name: 'Bug', color: '#123456' },
  })
  const issues = {}
  for (const title of ['reopened', 'restored', 'priced']) {
    const { id } = await createIssue(ada.replica, trackerId, { title, body: '10 euros' })
    issues[title] = { trackerId, issueId: id }
  }
  await ada.sync()
  const invitation = await adaUser.post(`/api/v1/trackers/${trackerId}/invitations`, { role: 'editor' })
  await benUser.post(`/api/v1/invitations/${(await invitation.json()).token}/accept`, {})
  await syncInTurn(ben, ada)

  const { statuses } = (await ada.replica.db.trackers.get(trackerId)).doc
  const [todo, started, done] = ['todo', 'started', 'done'].map(
    (category) => statuses.find((status) => status.category === category).id,
  )
  async function readIssues() {
    const docs = await wireClient(adaUser).pullAll()
    return Object.values(issues).map(({ issueId }) => docs.get(issueId))
  }
  return { ada, ben, labelId, issues, status: { todo, started, done }, readIssues }
}

/** Ben changes all three issues. Ada sees that, and then undoes or overrides each change. */
async function workOnEachOthersChanges({ ada, ben, labelId, issues, status }) {
  const { reopened, restored, priced } = issues
  const change = (base, value) => ({ base, value })
  const edit = (on, args) => ({ name: 'issue.edit', ...on, args })

  for (const intent of [
    edit(reopened, { statusId: change(status.todo, status.done) }),
    { name: 'issue.label', ...reopened, args: { add: [labelId] } },
    { name: 'issue.delete', ...restored, args: {} },
    edit(priced, { body: change('10 euros', '20 euros'), statusId: change(status.todo, status.started) }),
    newComment(priced, '@ada is that with tax?'),
  ])
    await ben.replica.commit(intent)
  await syncInTurn(ben, ada)

  for (const intent of [
    edit(reopened, { statusId: change(status.done, status.todo) }),
    { name: 'issue.label', ...reopened, args: { remove: [labelId] } },
    { name: 'issue.restore', ...restored, args: {} },
    edit(priced, { body: change('20 euros', '30 euros'), statusId: change(status.started, status.done) }),
    newComment(priced, '@ben it is now'),
  ])
    await ada.replica.commit(intent)
  await ada.sync()
}

test.for([
  ['ada', 'ben'],
  ['ben', 'ada'],
])(
  'a promoted replica that lagged heals and emails nothing twice, when %s returns before %s',
  async (order) => {
    const { postgres, smtp, app, finishJobs } = await startServer()
    const team = await startTeam(app)
    const devices = order.map((name) => team[name])

    // The replica learns that this email is being sent, and never that it has been.
    const lagging = new Promise((resolve) => {
      smtp.beforeAccepting = async () => {
        smtp.beforeAccepting = async () => {}
        resolve(await postgres.startLagging())
      }
    })
    await team.ada.replica.commit(newComment(team.issues.priced, '@ben please check the price'))
    await syncInTurn(team.ada, team.ben)
    await lagging
    const onReplica = await team.readIssues()

    await workOnEachOthersChanges(team)
    await team.ben.sync()
    await finishJobs()
    const before = await team.readIssues()
    expect(before).toMatchObject([
      { statusId: team.status.todo, labelIds: [] },
      { deletedAt: null },
      { body: '30 euros', statusId: team.status.done, conflicts: [], comments: { length: 3 } },
    ])
    expect(smtp.received).toHaveLength(3)
    expect((await postgres.queryReplica(`SELECT FROM jobs WHERE kind = 'send-email'`)).rowCount).toBe(1)

    await postgres.failOver()
    expect(await vi.waitFor(team.readIssues, PATIENTLY)).toEqual(onReplica)
    await syncInTurn(...devices, ...devices)

    expect(await team.readIssues()).toEqual(before)
    for (const { replica } of devices) {
      const rows = await replica.db.issues.bulkGet(Object.values(team.issues).map(Object.values))
      expect(rows.map(({ doc }) => doc)).toEqual(before)
      expect(await readLostWork(replica)).toEqual([])
      expect((await countUnsyncedWork(replica)).total).toBe(0)
    }

    await team.ben.replica.commit(newComment(team.issues.priced, '@ada thanks'))
    await team.ben.sync()
    await finishJobs()
    expect(smtp.received.slice(3).map(({ text }) => text)).toEqual([expect.stringContaining('@ada thanks')])
  },
)

test('work on the promoted replica follows the work that it lost, though that comes back later', async () => {
  const { postgres, smtp, app, finishJobs } = await startServer()
  const team = await startTeam(app)
  const { ada, ben, issues } = team
  await postgres.startLagging()
  await workOnEachOthersChanges(team)
  await finishJobs()
  const [reopened, restored, priced] = await team.readIssues()

  await postgres.failOver()
  await vi.waitFor(team.readIssues, PATIENTLY)
  // Ben has not seen Ada's changes, so his copies hold only half of what was lost.
  await ben.sync()
  await ben.replica.commit(newComment(issues.priced, '@ada any news?'))
  await syncInTurn(ben, ada, ben)

  const comments = [...priced.comments, expect.objectContaining({ body: '@ada any news?' })]
  expect(await team.readIssues()).toEqual([
    reopened,
    restored,
    { ...priced, comments, updatedAt: expect.any(Number) },
  ])
  await finishJobs()
  expect(smtp.received.slice(2).map(({ text }) => text)).toEqual([expect.stringContaining('any news?')])
})
