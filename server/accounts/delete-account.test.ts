import { randomUUID } from 'node:crypto'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { isDeletedAccount } from '../store/accounts.ts'
import { createPool } from '../store/database.ts'
import { MIGRATIONS, migrate } from '../store/migrate.ts'
import { readTracker } from '../store/streams.ts'
import { setUnsubscribed } from '../store/unsubscribed.ts'
import { newComment, newIssue, wireClient } from '../sync/testing/wire-client.ts'
import { tablesHolding } from '../testing/tables-holding.ts'
import { createEmptyDatabase } from '../testing/temporary-postgres.ts'
import { createTestApp, PASSWORD } from '../testing/test-app.ts'
import { startSmtp } from '../testing/test-smtp.ts'

// No mailer runs, so email stays in the queue.
const smtp = await startSmtp()
const app = await createTestApp({ SMTP_URL: smtp.url })
afterAll(() => Promise.all([app.close(), smtp.close()]))

test('no table holds a deleted account’s name, former names or address', async () => {
  const [owner, leaver] = [await app.signUp('Owner'), await app.signUp('Zenobia')]
  const { id, email } = leaver.account
  const [ownersDevice, leaversDevice] = [wireClient(owner), wireClient(leaver)]
  async function sharedTracker() {
    const trackerId = await ownersDevice.createTracker()
    const invitation = await owner.post(`/api/v1/trackers/${trackerId}/invitations`, { role: 'owner', email })
    await leaver.post(`/api/v1/invitations/${(await invitation.json()).token}/accept`, {})
    return trackerId
  }
  const [current, left, purged] = [await sharedTracker(), await sharedTracker(), await sharedTracker()]
  await leaversDevice.createTracker()
  await leaver.post('/api/auth/update-user', { name: 'Xanthippe' })
  const issue = newIssue(current)
  await leaversDevice.send(issue, newComment(issue, 'This stays'), {
    name: 'member.leave',
    trackerId: left,
    args: {},
  })
  await ownersDevice.send({ name: 'tracker.purge', trackerId: purged, args: {} })
  await leaver.post('/api/auth/request-password-reset', { email })
  await leaver.post(`/api/v1/trackers/${current}/invitations`, {
    role: 'viewer',
    email: 'friend@example.org',
  })
  await setUnsubscribed(app.pool, email, true)
  const traces = () => tablesHolding(app.pool, 'Zenobia', 'Xanthippe', email)
  expect(await traces()).toEqual(
    expect.arrayContaining(['user', 'streams', 'invitations', 'changes', 'jobs']),
  )

  const body = JSON.stringify({ password: PASSWORD })
  expect((await leaver.fetch('/api/v1/account', { method: 'DELETE', body })).status).toBe(200)
  expect(await traces()).toEqual([])
  expect((await ownersDevice.pullAll()).get(issue.issueId).comments).toMatchObject([
    { author: id, body: 'This stays' },
  ])
})

test('an upgrade erases the names that earlier deletions and erasures left, and remembers the deletions', async () => {
  const database = await createEmptyDatabase()
  const pool = createPool(database.url)
  onTestFinished(() => pool.end().then(database.drop))
  await migrate(pool, MIGRATIONS.slice(0, 7))
  const ids = Array.from({ length: 7 }, () => randomUUID())
  const [purged, shared, alone, colleague, owner, keptReport, erasedReport] = ids
  const deleted = (id, role) => ({ id, name: 'Deleted account', role, formerNames: ['Zenobia'] })
  const living = { id: owner, name: 'Deleted account', role: 'owner', formerNames: ['Joker'] }
  await pool.query(`INSERT INTO "user" (id, name, email) VALUES ($1, $2, 'a@example.org')`, [
    owner,
    living.name,
  ])
  for (const [id, doc] of [
    [purged, { kind: 'tracker', members: [deleted(alone, 'owner')], purged: true }],
    [shared, { kind: 'tracker', members: [living, deleted(colleague, null)] }],
    [owner, { kind: 'personal' }],
  ])
    await pool.query('INSERT INTO streams VALUES ($1, 1, $1, 1, $2)', [id, doc])
  await pool.query(
    `INSERT INTO issues VALUES ($1, $2, 1, 1, 0, '{"purged": true}'), ($1, $3, 2, 1, 0, '{}')`,
    [shared, erasedReport, keptReport],
  )
  for (const receipt of [
    [purged, randomUUID(), 'name:Zenobia'],
    [shared, erasedReport, 'name:Zenobia'],
    [shared, keptReport, 'name:Xanthippe'],
  ])
    await pool.query(`INSERT INTO receipts VALUES ($1, $2, $2, $3, '{}')`, receipt)

  await migrate(pool)
  expect(await tablesHolding(pool, 'Zenobia')).toEqual([])
  expect(await tablesHolding(pool, 'Xanthippe')).toEqual(['receipts'])
  expect((await readTracker(pool, shared)).members).toEqual([
    living,
    { id: colleague, name: 'Deleted account', role: null },
  ])
  const areDeleted = await Promise.all([alone, colleague, owner].map((id) => isDeletedAccount(pool, id)))
  expect(areDeleted).toEqual([true, true, false])
})
