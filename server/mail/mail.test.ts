import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { setUpReaders, startJobs } from '../jobs/start-jobs.ts'
import { createLog } from '../log.ts'
import { readSettings } from '../settings.ts'
import { createPool } from '../store/database.ts'
import { wakeReaders } from '../store/log-readers.ts'
import { MIGRATIONS, migrate } from '../store/migrate.ts'
import { newComment, newIssue, wireClient } from '../sync/testing/wire-client.ts'
import { createEmptyDatabase } from '../testing/temporary-postgres.ts'
import { createTestApp } from '../testing/test-app.ts'
import { startSmtp } from '../testing/test-smtp.ts'
import { createTeam, signUpPeople } from '../testing/test-team.ts'

const ORIGIN = 'https://issues.example.org'
const PATIENTLY = { timeout: 30_000 }
let app, smtp, people, team

beforeAll(async () => {
  smtp = await startSmtp()
  app = await createTestApp({ SMTP_URL: smtp.url })
  people = await signUpPeople(app)
})
afterAll(() => Promise.all([app.close(), smtp.close()]))
beforeEach(async () => {
  team = await createTeam(app, people)
})

const queued = async () => (await app.pool.query(`SELECT FROM jobs WHERE key <> 'periodic'`)).rowCount

const withSmtp = () => ({
  pool: app.pool,
  settings: readSettings({ SMTP_URL: smtp.url }),
  log: createLog('silent'),
})

/** Runs jobs until the queue is empty, and returns what arrived. None run while the pushes do. */
async function deliver(meanwhile = async () => {}) {
  const jobs = await startJobs(withSmtp(), ORIGIN, { pollMs: 20 })
  await meanwhile()
  await vi.waitFor(async () => expect(await queued()).toBe(0), PATIENTLY)
  await jobs.stop()
  return smtp.received.splice(0).sort((a, b) => a.text.localeCompare(b.text))
}

test('a mention and an assignment each send one email, whose title stays text', async () => {
  const title = 'Crash\r\nBcc: spy@example.org'
  const issue = newIssue(team.trackerId, {
    title,
    body: '@viewer @editor @owner look',
    assignees: [people.editor.account.id],
  })
  const edit = { body: { base: issue.args.body, value: `${issue.args.body} again` } }
  await team.owner.send(issue, { ...issue, name: 'issue.edit', args: edit })

  const mail = await deliver()
  expect(mail).toMatchObject([
    { to: people.editor.account.email, text: expect.stringContaining('Owner assigned you to #2') },
    {
      to: people.viewer.account.email,
      text: expect.stringContaining(`${ORIGIN}/t/${team.trackerId}/issues/2`),
    },
  ])
  expect(mail[0].headers.map(({ key }) => key)).not.toContain('bcc')
})

test('invitations and replies to reporters carry their links', async () => {
  const invitation = await team.invite({ role: 'editor', email: 'elm@example.org' })
  const { token, ...on } = await team.report({ email: 'gale@example.org' })
  await team.owner.send(newComment(on, 'internal'), { ...newComment(on, 'Fixed now'), name: 'comment.reply' })
  expect(await deliver()).toMatchObject([
    { to: 'elm@example.org', text: expect.stringContaining(`${ORIGIN}/join/${invitation.token}`) },
    {
      to: 'gale@example.org',
      text: expect.stringMatching(new RegExp(`> Fixed now.*/report/status/${token}`, 's')),
    },
  ])
})

test('a mention is emailed whichever route it came by', async () => {
  const { token } = await team.report({ text: 'By the form, @editor' })
  await app
    .visitor()
    .post(`/api/v1/reports/${token}/answers`, { id: randomUUID(), text: 'By an answer, @editor' })
  await people.owner.post(`/api/v1/trackers/${team.trackerId}/issues/1/comments`, {
    body: 'By the API, @editor',
  })
  const routes = (await deliver()).map(({ text }) => /By (.*),/.exec(text)[1])
  expect(routes.sort()).toEqual(['an answer', 'the API', 'the form'])
})

test('a report and an answer that are sent again after a restore are not emailed, and a reply to them is', async () => {
  const repeat = { text: 'Again, @editor', isRepeat: true }
  const { token, ...on } = await team.report({ ...repeat, email: 'gale@example.org' })
  await app.visitor().post(`/api/v1/reports/${token}/answers`, { ...repeat, id: randomUUID() })
  await team.owner.send({ ...newComment(on, 'Fixed now'), name: 'comment.reply' })
  expect((await deliver()).map(({ text }) => text)).toEqual([expect.stringContaining('> Fixed now')])
})

test('changes that were made while there was no mail server are not emailed once there is one', async () => {
  await team.owner.send(newComment(team.on, '@editor read'))
  expect(await deliver()).toHaveLength(1)
  await setUpReaders({ pool: app.pool, settings: readSettings({}) })
  await team.owner.send(newComment(team.on, '@editor old'))
  expect(await queued()).toBe(0)

  await setUpReaders(withSmtp())
  await team.owner.send(newComment(team.on, '@editor new'))
  expect(await deliver()).toMatchObject([{ text: expect.stringContaining('@editor new') }])
})

test('a letter that is queued a second time has the same Message-ID, and each recipient has their own', async () => {
  await team.owner.send(newComment(team.on, '@editor @viewer'))
  const messageIds = async () => new Set((await deliver()).map(({ messageId }) => messageId))
  const first = await messageIds()
  expect(first.size).toBe(2)

  await app.pool.query('UPDATE log_cursors SET version = 0 WHERE stream_id = $1', [team.trackerId])
  await wakeReaders(app.pool, team.trackerId, 0)
  expect(await messageIds()).toEqual(first)
})

test('nothing is sent for an import, a muted issue, a purged comment or a removed member', async () => {
  const { trackerId, on } = team
  const imported = {
    source: { tool: 'x', key: 'x' },
    author: 'name:Elm',
    createdAt: 1,
    comments: [],
    body: '@editor',
  }
  await team.owner.send({ ...newIssue(trackerId, imported), name: 'issue.import' })

  const muted = newIssue(trackerId, { body: '@editor' })
  await wireClient(people.editor).send({
    name: 'personal.follow',
    args: { issueId: muted.issueId, choice: 'mute' },
  })
  const purged = newComment(on, '@editor hunter2')
  await team.owner.send(
    muted,
    purged,
    { name: 'comment.purge', ...on, args: { commentId: purged.args.commentId } },
    newComment(on, '@viewer'),
    {
      name: 'member.set-role',
      trackerId,
      args: { memberId: people.viewer.account.id, base: 'viewer', value: null },
    },
  )
  await team.owner.send(newComment(on, '@editor this one goes'))
  expect(await deliver()).toMatchObject([{ text: expect.stringContaining('this one goes') }])
})

test('an email is tried again after a passing failure, and given up after a lasting one', async () => {
  await team.owner.send(newComment(team.on, '@editor'))
  smtp.refusal = 451
  const recover = async () => {
    await vi.waitFor(() => expect(smtp.refused).toBeGreaterThan(0), { timeout: 20_000 })
    smtp.refusal = 0
  }
  expect(await deliver(recover)).toHaveLength(1)

  await team.owner.send(newComment(team.on, '@editor'))
  smtp.refusal = 550
  expect(await deliver()).toEqual([])
  smtp.refusal = 0
})

test('the unsubscribe link stops email, but not by merely being opened, and can be undone', async () => {
  const mention = async () => {
    await team.owner.send(newComment(team.on, '@editor'))
    return deliver()
  }
  const path = /Unsubscribe: https:\/\/[^/]+(\S+)/.exec((await mention())[0].text)[1]
  const open = (suffix, method) => app.visitor().fetch(path + suffix, { method })

  expect(await (await open('', 'GET')).text()).toContain('Stop email from Cairn?')
  expect((await open(randomUUID(), 'POST')).status).toBe(404)
  await open('', 'POST')
  expect(await mention()).toEqual([])
  await open('?undo', 'POST')
  expect(await mention()).toHaveLength(1)
})

test('a message that the mail server is slow to accept holds up no other', async () => {
  smtp.beforeAccepting = async ({ to }) => {
    if (to === people.editor.account.email) await vi.waitUntil(() => smtp.received.length === 2, PATIENTLY)
  }
  onTestFinished(() => {
    smtp.beforeAccepting = async () => {}
  })
  await team.owner.send(newComment(team.on, '@editor'))
  const mentionAnother = async () => {
    await vi.waitUntil(() => smtp.received.length === 1, PATIENTLY)
    await team.owner.send(newComment(team.on, '@viewer'))
  }
  expect(await deliver(mentionAnother)).toHaveLength(2)
})

test('letters that were waiting in the mail queue of schema 7 go out after the upgrade', async () => {
  const database = await createEmptyDatabase()
  const pool = createPool(database.url)
  onTestFinished(() => pool.end().then(database.drop))
  await migrate(pool, MIGRATIONS.slice(0, 7))
  const letter = { type: 'password-reset', to: 'elm@example.org', token: 'abc' }
  await pool.query('INSERT INTO letters (doc) VALUES ($1), ($1)', [letter])
  await migrate(pool)

  const jobs = await startJobs({ ...withSmtp(), pool }, ORIGIN)
  await vi.waitUntil(() => smtp.received.length === 2, PATIENTLY).finally(jobs.stop)
  const mail = smtp.received.splice(0)
  expect(mail[0].text).toContain(`${ORIGIN}/reset-password/abc`)
  expect(mail[0].messageId).not.toBe(mail[1].messageId)
})
