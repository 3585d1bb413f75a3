import { randomUUID } from 'node:crypto'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { isDeletedAccount } from '../store/accounts.ts'
import { createPool } from '../store/database.ts'
import { MIGRATIONS, migrate } from '../store/migrate.ts'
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

test('an upgrade erases the name that an earlier deletion left, and remembers that deletion', async () => {
  const database = await createEmptyDatabase()
  const pool = createPool(database.url)
  onTestFinished(() => pool.end().then(database.drop))
  await migrate(pool, MIGRATIONS.slice(0, 7))
  const [trackerId, id] = [randomUUID(), randomUUID()]
  const members = [{ id, name: 'Deleted account', role: 'owner', formerNames: ['Zenobia'] }]
  await pool.query('INSERT INTO streams VALUES ($1, 1, $1, 1, $2)', [
    trackerId,
    { kind: 'tracker', members, purged: true },
  ])
  await pool.query('INSERT INTO members VALUES ($1, $2, false)', [trackerId, id])

  await migrate(pool)
  expect(await tablesHolding(pool, 'Zenobia')).toEqual([])
  expect(await isDeletedAccount(pool, id)).toBe(true)
})
