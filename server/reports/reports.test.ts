import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { newComment } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'
import { createTeam, PNG, signUpPeople } from '../testing/test-team.ts'

let app, people, team

beforeAll(async () => {
  app = await createTestApp()
  people = await signUpPeople(app)
})
afterAll(() => app.close())
beforeEach(async () => {
  team = await createTeam(app, people)
  await app.pool.query('DELETE FROM rate_limits')
})

const send = (fields, headers) =>
  app
    .visitor()
    .post(
      `/api/v1/forms/${team.trackerId}/reports`,
      { token: randomUUID(), text: 'It broke', ...fields },
      headers,
    )
const view = (token) => app.visitor().fetch(`/api/v1/reports/${token}`)
const count = async (table) =>
  (await app.pool.query(`SELECT FROM ${table} WHERE stream_id = $1`, [team.trackerId])).rowCount

test('a report becomes an issue in triage, titled by its first line after a greeting, however often it is sent', async () => {
  const text = `Hello,\n\n${'word '.repeat(40)}\nmore \0`
  const { token, issueId } = await team.report({ text, name: ' Gale ', screenshot: PNG })
  await Promise.all([0, 1, 2].map(() => send({ token })))
  expect(await count('issues')).toBe(2)
  expect(await team.read(issueId)).toMatchObject({
    number: 2,
    title: `${'word '.repeat(18).trim()}…`,
    body: text.replace('\0', '\uFFFD'),
    author: 'name:Gale (reporter)',
    report: { accepted: false },
    attachments: [{ name: 'screenshot.png', type: 'image/png' }],
  })
})

test.each([
  [undefined, 'Anonymous (reporter)'],
  [`Owner\u202E${' '.repeat(150)}\n.`, 'Owner . (reporter)'],
  ['x'.repeat(200), `${'x'.repeat(40)}… (reporter)`],
])('a reporter’s name is marked as one, whatever they type (%#)', async (name, shown) => {
  const { issueId } = await team.report({ name })
  expect((await team.read(issueId)).author).toBe(`name:${shown}`)
})

test('a reporter sees their own words, the status and replies to them, and nothing else', async () => {
  const { token, ...on } = await team.report()
  await team.owner.send(
    newComment(on, 'internal comment'),
    {
      name: 'issue.edit',
      ...on,
      args: {
        title: { base: 'It broke', value: 'internal title' },
        body: { base: 'It broke', value: 'It broke\ninternal note' },
      },
    },
    { ...newComment(on, 'Which page?'), name: 'comment.reply' },
    { name: 'issue.accept', ...on, args: {} },
  )
  const answer = { id: randomUUID(), text: 'The first' }
  for (const _ of [0, 1]) await app.visitor().post(`/api/v1/reports/${token}/answers`, answer)

  const seen = await (await view(token)).json()
  expect(seen).toMatchObject({
    status: 'accepted',
    messages: [
      { from: 'you', text: 'It broke' },
      { from: 'team', name: 'Owner', text: 'Which page?' },
      { from: 'you', text: 'The first' },
    ],
  })
  expect(JSON.stringify(seen)).not.toContain('internal')
})

test('a form that is off looks like a tracker that does not exist, and its links still work', async () => {
  const { token } = await team.report()
  await team.owner.send({ name: 'tracker.take-reports', trackerId: team.trackerId, args: { on: false } })
  const [off, absent] = await Promise.all(
    [team.trackerId, randomUUID()].map((id) => app.visitor().fetch(`/api/v1/forms/${id}`)),
  )
  expect([off.status, await off.json()]).toEqual([404, await absent.json()])
  expect([(await send()).status, (await view(token)).status]).toEqual([404, 200])
})

test('purging a report erases its address, picture and link', async () => {
  const { token, ...on } = await team.report({ email: 'gale@example.org', screenshot: PNG })
  await team.owner.send({ name: 'issue.purge', ...on, args: { number: 2 } })
  await send({ token, email: 'gale@example.org', screenshot: PNG })
  expect([await count('reporters'), await count('attachments'), (await view(token)).status]).toEqual([
    0, 0, 404,
  ])
})

test('a filled honeypot is thanked and dropped', async () => {
  expect((await send({ website: 'https://spam.example' })).status).toBe(201)
  expect(await count('issues')).toBe(1)
})

test('a burst from one address is cut at the limit, whatever it claims to be forwarded for', async () => {
  const burst = await Promise.all(
    Array.from({ length: 14 }, (_, index) => send({}, { 'X-Forwarded-For': `203.0.113.${index}` })),
  )
  expect(burst.filter(({ status }) => status === 201).length).toBeLessThanOrEqual(10)
  expect((await (await send()).json()).error.message).toContain('Too many reports')
})

test.each([
  [{ text: ' ' }, 400, 'say what happened'],
  [{ text: 'x'.repeat(10_001) }, 400, '10,000 characters'],
  [{ name: 'x'.repeat(201) }, 400, '200 characters'],
  [{ email: 'a@b\nBcc: c@d' }, 400, 'email'],
  [{ screenshot: btoa('<svg onload="alert(1)"/>') }, 400, 'PNG'],
  [{ screenshot: PNG.slice(0, 16) + 'A'.repeat(7_200_000) }, 413, '5 MB'],
])('a bad report gets an error that names the cause (%#)', async (fields, status, cause) => {
  const response = await send(fields)
  expect([response.status, (await response.json()).error.message]).toEqual([
    status,
    expect.stringContaining(cause),
  ])
})
