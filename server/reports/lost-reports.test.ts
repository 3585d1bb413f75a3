import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { PROTOCOL, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { newComment } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'
import { createTeam, PNG, signUpPeople } from '../testing/test-team.ts'

const TABLES = ['streams', 'heads', 'issues', 'receipts', 'changes', 'reporters', 'attachments']
const REPORT = { text: 'It broke, @editor', name: 'Gale', email: 'gale@example.org', screenshot: PNG }

let app, people, team, token, on

beforeAll(async () => {
  app = await createTestApp({ CAIRN_TRACKER_QUOTA: '1kB' })
  people = await signUpPeople(app)
})
afterAll(() => app.close())

/** The backup is made just before the report. */
beforeEach(async () => {
  team = await createTeam(app, people)
  await forEachTable((name) => `DROP TABLE IF EXISTS old_${name}; CREATE TABLE old_${name} AS TABLE ${name}`)
  ;({ token, ...on } = await team.report(REPORT))
})

const forEachTable = (statements) => app.pool.query(TABLES.map(statements).join(';'))
const restore = () =>
  forEachTable(
    (name) =>
      `SET LOCAL session_replication_role = replica; DELETE FROM ${name}; INSERT INTO ${name} TABLE old_${name}`,
  )
const rowsOf = async (table) =>
  (await app.pool.query(`SELECT * FROM ${table} WHERE stream_id = $1`, [team.trackerId])).rows

const sendAgain = () =>
  app.visitor().post(`/api/v1/forms/${team.trackerId}/reports`, { ...REPORT, token, isRepeat: true })
const answer = (body) => app.visitor().post(`/api/v1/reports/${token}/answers`, body)
const view = () => app.visitor().fetch(`/api/v1/reports/${token}`)
const purge = () => team.owner.send({ name: 'issue.purge', ...on, args: { number: 2 } })
const outcomeOf = async (response) => [response.status, (await response.json()).error?.code]

/** Pulls the issue as a member's device does. Returns the function that hands that copy back. */
async function holdCopy() {
  const { streams } = await team.owner.pull({ cursors: {}, accepts: ['seals'] })
  const { issues } = streams.find(({ streamId }) => streamId === team.trackerId)
  const copies = issues.filter(({ doc }) => doc.id === on.issueId)
  const request = { protocol: PROTOCOL, accountId: people.owner.account.id, streamId: team.trackerId }
  return async () => {
    const response = await people.owner.post(SYNC_ROUTES.heal, { ...request, offers: [], copies })
    expect(response.status).toBe(200)
  }
}

test.each(['before', 'after'])(
  'a report and its answers come back once, with a member’s copy healing %s them',
  async (order) => {
    const [seen, unseen] = ['The first', 'Still broken'].map((text) => ({ id: randomUUID(), text }))
    await team.owner.send({ ...newComment(on, 'Which page?'), name: 'comment.reply' })
    await answer(seen)
    const { createdAt } = await team.read(on.issueId)
    const heal = await holdCopy()
    await answer(unseen)
    await restore()

    if (order === 'before') await heal()
    expect((await view()).status).toBe(404)
    await sendAgain()
    for (const each of [seen, unseen]) await answer({ ...each, isRepeat: true })
    if (order === 'after') await heal()

    const { messages } = await (await view()).json()
    expect(messages.map(({ text }) => text)).toEqual([REPORT.text, 'Which page?', seen.text, unseen.text])
    const issue = await team.read(on.issueId)
    expect(issue).toMatchObject({ number: 2, createdAt })
    expect(await rowsOf('issues')).toHaveLength(2)
    expect(await rowsOf('reporters')).toMatchObject([{ token, email: REPORT.email }])
    expect(await rowsOf('attachments')).toMatchObject([{ id: issue.attachments[0].id }])
  },
)

test('an answer’s receipt names its message, so that the page can tell when that is missing', async () => {
  const { answerId, messages } = await (await answer({ id: randomUUID(), text: 'More' })).json()
  expect(messages[1]).toMatchObject({ id: answerId, text: 'More' })
})

test('an erased answer is not brought back', async () => {
  const secret = { id: randomUUID(), text: 'My password' }
  await answer(secret)
  const [{ id: commentId }] = (await team.read(on.issueId)).comments
  await team.owner.send({ name: 'comment.purge', ...on, args: { commentId } })
  expect((await (await answer({ ...secret, isRepeat: true })).json()).messages).toHaveLength(1)
})

test('the sender of an erased report is told so', async () => {
  await purge()
  expect(await outcomeOf(await sendAgain())).toEqual([410, 'erased'])
  expect([await rowsOf('reporters'), await rowsOf('attachments')]).toEqual([[], []])
})

test('a report whose erasure was lost too is erased again when a member’s device returns', async () => {
  await purge()
  const heal = await holdCopy()
  await restore()
  await sendAgain()
  await answer({ id: randomUUID(), text: 'It still broke', isRepeat: true })
  await heal()

  expect([await rowsOf('reporters'), await rowsOf('attachments')]).toEqual([[], []])
  expect(JSON.stringify([await rowsOf('issues'), await rowsOf('changes')])).not.toContain('broke')
  expect(await outcomeOf(await sendAgain())).toEqual([410, 'erased'])
})

test.each([
  ['tracker.take-reports', { on: false }],
  ['tracker.delete', {}],
  ['tracker.purge', {}],
])('a lost report is refused after %s', async (name, args) => {
  await restore()
  expect(await team.owner.send({ name, trackerId: team.trackerId, args })).toMatchObject([
    { status: 'applied' },
  ])
  expect(await outcomeOf(await sendAgain())).toEqual([404, 'not-found'])
  expect(await team.read(on.issueId)).toBeUndefined()
})

test('the hourly limit holds back a repeat only if it would make an issue', async () => {
  const heal = await holdCopy()
  await restore()
  for (let sent = 0; sent < 10; sent++)
    await app.visitor().post(`/api/v1/forms/${team.trackerId}/reports`, { token: randomUUID(), text: 'More' })
  expect((await sendAgain()).status).toBe(429)
  await heal()
  expect([(await sendAgain()).status, (await view()).status]).toEqual([201, 200])
})

test('a lost report comes back without a screenshot that no longer fits', async () => {
  await restore()
  await team.report({ screenshot: PNG.slice(0, 16) + 'A'.repeat(1300) })
  expect([(await sendAgain()).status, (await view()).status]).toEqual([201, 200])
  expect(await rowsOf('attachments')).toHaveLength(1)
})
