import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { createTestApp } from '../testing/test-app.ts'
import { newComment, newIssue, wireClient } from './testing/wire-client.ts'

const YEAR_MS = 365 * 24 * 60 * 60_000
let app, user, stranger

beforeAll(async () => {
  app = await createTestApp()
  user = await app.signUp('Ash')
  stranger = await app.signUp('Birch')
})
afterAll(() => app.close())

async function setUp() {
  const client = wireClient(user)
  const issue = newIssue(await client.createTracker())
  await client.send(issue)
  const read = async (id = issue.issueId) => (await client.pullAll()).get(id)
  return {
    client,
    issue,
    read,
    trackerId: issue.trackerId,
    on: { trackerId: issue.trackerId, issueId: issue.issueId },
  }
}

const statuses = (verdicts) => verdicts.map(({ status }) => status)

test('rule 4, fault 1: the same push ten times at once applies once, with one answer', async () => {
  const { client, issue, on, read } = await setUp()
  const labelled = [{ add: ['name:Elm'] }, { remove: ['name:Elm'] }].map((args) => ({
    name: 'issue.assign',
    ...on,
    args,
  }))
  const operations = [newComment(issue, 'once'), ...labelled].map((intent) => client.stamp(intent))
  const answers = await Promise.all(Array.from({ length: 10 }, () => client.push(operations)))
  for (const answer of answers) expect(answer).toEqual(answers[0])
  expect(await read()).toMatchObject({
    comments: [{ body: 'once' }],
    history: [{ added: ['name:Elm'] }, { removed: ['name:Elm'] }],
  })
})

test('rule 2: a number is granted if it is free, else the next above those reserved', async () => {
  const { client, trackerId, read } = await setUp()
  const issues = [1, 9, 1].map((number) => newIssue(trackerId, { number }))
  await client.send(
    issues[0],
    issues[1],
    { name: 'tracker.reserve-numbers', trackerId, args: { upTo: 50 } },
    issues[2],
  )
  const numbers = []
  for (const { issueId } of issues) numbers.push((await read(issueId)).number)
  expect(numbers).toEqual([2, 9, 51])
})

test('rule 6: a refusal blocks nothing, and a wait holds back only its own record', async () => {
  const { client, issue, on, trackerId } = await setUp()
  const verdicts = await client.send(
    newComment(issue, ' '),
    newComment(issue, 'after a refusal'),
    { name: 'issue.teleport', ...on, args: {} },
    newComment(issue, 'behind a wait'),
    newIssue(trackerId),
  )
  expect(statuses(verdicts)).toEqual(['refused', 'applied', 'waiting', 'waiting', 'applied'])
})

test('rule 6: an operation whose code breaks waits, and the rest of its batch applies', async () => {
  const { client, issue, trackerId } = await setUp()
  await app.pool.query(`UPDATE issues SET doc = doc - 'comments' WHERE id = $1`, [issue.issueId])
  expect(await client.send(newComment(issue, 'x'), newIssue(trackerId))).toMatchObject([
    { status: 'waiting', code: 'failed' },
    { status: 'applied' },
  ])
})

test('rule 11: an operation waits for its issue, and for a device that has not heard of a fork', async () => {
  const { client, issue, trackerId } = await setUp()
  const late = newIssue(trackerId)
  const comment = client.stamp(newComment(late, 'early'))
  expect(await client.push([comment])).toMatchObject([{ status: 'waiting', code: 'missing' }])
  await client.send(late)
  expect(statuses(await client.push([comment]))).toEqual(['applied'])

  const heads = { [trackerId]: { version: 1, token: randomUUID() } }
  expect(await client.push([client.stamp(newComment(issue, 'x'))], { heads })).toMatchObject([
    { code: 'forked' },
  ])
})

test('rule 13: a push for another account is turned away whole', async () => {
  const { client, issue } = await setUp()
  const disguised = wireClient({ account: user.account, post: stranger.post })
  await expect(disguised.push([client.stamp(newComment(issue, 'x'))])).rejects.toThrow(/401.*other-account/)
})

test('a stranger cannot tell a tracker that exists from one that does not', async () => {
  const { issue } = await setUp()
  const outsider = wireClient(stranger)
  const answers = []
  for (const trackerId of [issue.trackerId, randomUUID()]) {
    const head = { version: 1, token: randomUUID() }
    const [{ id, ...verdict }] = await outsider.push([outsider.stamp(newIssue(trackerId))], {
      heads: { [trackerId]: head },
    })
    const { streams } = await outsider.pull({ cursors: { [trackerId]: { version: 1, head } } })
    answers.push([verdict, streams.find(({ streamId }) => streamId === trackerId).status])
  }
  expect(answers[0]).toEqual(answers[1])
})

test('rule 15, fault 7: text that JSONB refuses is cleaned, and the rest is unchanged', async () => {
  const { client, trackerId, read } = await setUp()
  const issue = newIssue(trackerId)
  const text = 'a\0b \ud83d 😀 \\u0000'
  await client.push([{ ...client.stamp(issue), args: { number: 2, title: text, body: text } }])
  const cleaned = 'a\uFFFDb \uFFFD 😀 \\u0000'
  expect(await read(issue.issueId)).toMatchObject({ title: cleaned, body: cleaned })
})

test.each([YEAR_MS, -YEAR_MS])(
  'fault 8: a clock that is %i ms wrong dates nothing wrongly',
  async (error) => {
    const { client, trackerId, read } = await setUp()
    const issue = newIssue(trackerId)
    const [start, age] = [Date.now(), 3_600_000]
    await client.push([client.stamp(issue, start + error - age)], { sentAt: start + error })
    const { createdAt } = await read(issue.issueId)
    expect(createdAt + age).toBeGreaterThanOrEqual(start)
    expect(createdAt + age).toBeLessThanOrEqual(Date.now())
  },
)

test.each([
  ['{', 400, 'not JSON'],
  ['{"protocol":1,"accountId":"x"}', 400, 'accountId'],
  [`${'['.repeat(5000)}${']'.repeat(5000)}`, 400, 'nested'],
  [`"${'x'.repeat(9 * 2 ** 20)}"`, 413, '8 MB'],
])('a bad body gets an error that names the cause (%#)', async (body, status, cause) => {
  const response = await user.fetch(SYNC_ROUTES.push, { method: 'POST', body })
  expect([response.status, (await response.json()).error.message]).toEqual([
    status,
    expect.stringContaining(cause),
  ])
})
