import { randomUUID } from 'node:crypto'
import { validate } from '@readme/openapi-parser'
import fc from 'fast-check'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { apiIssueSchema } from '#shared/rest/answers.ts'
import { editIssueRequestSchema } from '#shared/rest/requests.ts'
import { readTextlessSince } from '../store/issues.ts'
import { wireClient } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'

let app, ada, token, trackerId, issues

async function call(method, path, body, headers = {}) {
  const response = await app.visitor().fetch(`/api/v1${path}`, {
    method,
    headers: { Authorization: `Bearer ${token}`, ...headers },
    body: body === undefined ? undefined : JSON.stringify(body),
  })
  return { code: response.status, ...(response.status !== 204 && (await response.json())) }
}

const list = (query) => call('GET', `${issues}?${new URLSearchParams(query)}`)
const numbers = async (q) => (await list({ q })).items.map(({ number }) => number)
const addField = (name, type) =>
  wireClient(ada).send({ name: 'field.create', trackerId, args: { id: randomUUID(), name, type } })

beforeAll(async () => {
  app = await createTestApp()
  ada = await app.signUp('Ada')
  token = (await (await ada.post('/api/v1/keys', { name: 'Scripts' })).json()).token
})
beforeEach(async () => {
  trackerId = (await call('POST', '/trackers', { name: 'Garden' })).id
  issues = `/trackers/${trackerId}/issues`
})
afterAll(() => app.close())

test('a key is stored hashed, opens no account settings, and stops working once revoked', async () => {
  const key = await call('POST', '/keys', { name: 'Brief' })
  const withKey = (path) => call('GET', path, undefined, { Authorization: `Bearer ${key.token}` })
  expect(await withKey('/me')).toEqual({ code: 200, ...ada.account })
  expect((await withKey('/account')).code).toBe(401)

  const stored = [await call('GET', '/keys'), (await app.pool.query('TABLE api_keys')).rows, app.logged]
  expect(stored[0].items[0]).toMatchObject({ name: 'Brief', lastUsedAt: expect.any(String) })
  expect(JSON.stringify(stored)).not.toContain(key.token)

  await call('DELETE', `/keys/${key.id}`)
  expect(await withKey('/me')).toMatchObject({
    code: 401,
    error: { message: expect.stringContaining('revoked') },
  })
})

test('an issue is made, changed and deleted by names, through operations that devices pull', async () => {
  await addField('Points', 'number')
  await addField('Seen in', 'choices')
  const parent = await call('POST', issues, { title: 'Spring', status: 'in progress' })
  const request = {
    title: 'Sow',
    labels: ['seeds', 'Seeds', 'soil'],
    milestone: 'May',
    assignees: ['@me', 'Elm'],
    parentId: 1,
    fields: { points: 3, 'Seen in': ['north'] },
  }
  const made = await call('POST', issues, request)
  expect(apiIssueSchema.parse(made)).toMatchObject({
    ...{ number: 2, state: 'open', status: 'Todo', author: 'Ada', milestone: 'May', parentId: parent.id },
    ...{ labels: ['seeds', 'soil'], assignees: ['Ada', 'Elm'], fields: { Points: 3, 'Seen in': ['north'] } },
  })

  const changes = { state: 'closed', labels: ['soil', 'done'], milestone: null }
  expect(await call('PATCH', `${issues}/2`, { ...changes, fields: { Points: null } })).toMatchObject({
    ...changes,
    status: 'Done',
    title: 'Sow',
  })
  expect(await call('POST', `${issues}/${made.id}/comments`, { body: 'Sown\0' })).toMatchObject({
    code: 201,
    body: 'Sown\uFFFD',
  })
  expect((await call('GET', `${issues}/2/comments`)).items).toMatchObject([{ author: 'Ada' }])
  expect((await call('DELETE', `${issues}/2`)).code).toBe(204)
  expect((await call('GET', `${issues}/2`)).code).toBe(404)
  expect([await numbers(''), await numbers('is:deleted')]).toEqual([[1], [2]])

  const { history } = (await wireClient(ada).pullAll()).get(made.id)
  expect(history.map(({ type }) => type)).toEqual(['changed', 'changed', 'changed', 'labelled', 'deleted'])
})

test('rule 7: an edit that names its base is merged', async () => {
  await call('POST', issues, { title: 'red green blue' })
  await call('PATCH', `${issues}/1`, { title: 'RED green blue' })
  const edited = await call('PATCH', `${issues}/1`, {
    title: 'red green BLUE',
    base: { title: 'red green blue' },
  })
  expect(edited).toMatchObject({ title: 'RED green BLUE', conflicts: 0 })
})

test('a request repeated under its Idempotency-Key is done once, and another is refused', async () => {
  const key = { 'Idempotency-Key': 'once' }
  for (const [path, field] of [
    [issues, 'title'],
    [`${issues}/1/comments`, 'body'],
  ]) {
    const answers = await Promise.all([1, 2, 3].map(() => call('POST', path, { [field]: 'x' }, key)))
    expect(answers).toEqual(Array(3).fill({ ...answers[0], code: 201 }))
    expect((await call('POST', path, { [field]: 'y' }, key)).code).toBe(422)
    expect((await call('GET', path)).items).toHaveLength(1)
  }
})

test('a list takes the query language, and its pages miss nothing while issues change', async () => {
  for (const n of [1, 2, 3, 4, 5])
    await call('POST', issues, { title: `Bed ${n}`, dueOn: n > 2 ? `2026-01-0${9 - n}` : null })
  expect(await numbers('sort:due')).toEqual([5, 4, 3, 1, 2])
  await call('POST', `${issues}/2/comments`, { body: 'A café for @ada' })
  expect([await numbers('CAFE'), await numbers('mentions:@me'), await numbers('comments:1')]).toEqual([
    [2],
    [2],
    [2],
  ])

  const seen = []
  for (let after = ''; after !== null; ) {
    const page = await list({ q: 'is:open sort:due', limit: 2, after })
    expect(page.total).toBe(5 - seen.length)
    for (const { number } of page.items) await call('PATCH', `${issues}/${number}`, { state: 'closed' })
    seen.push(...page.items.map(({ number }) => number))
    after = page.next
  }
  expect(seen).toEqual([5, 4, 3, 1, 2])
})

test('a list counts live comments and finds conflicts, with no long text read', async () => {
  const { id: issueId } = await call('POST', issues, { title: 'Pond', body: 'secret one' })
  await call('POST', issues, { title: 'Gate' })
  await call('POST', `${issues}/1/comments`, { body: 'secret two' })
  const { id: commentId } = await call('POST', `${issues}/1/comments`, { body: 'secret three' })
  await wireClient(ada).send({ name: 'comment.delete', trackerId, issueId, args: { commentId } })
  await call('PATCH', `${issues}/1`, { body: 'secret four', base: { body: 'secret five' } })

  for (const q of ['comments:1', 'commenter:@me', 'is:conflicted']) expect(await numbers(q)).toEqual([1])
  const read = []
  for await (const issue of readTextlessSince(app.pool, trackerId, 0)) read.push(issue)
  expect(read).toHaveLength(2)
  expect(JSON.stringify(read)).not.toContain('secret')
})

test.each([
  ['title', { title: ' ' }],
  ['title', { title: 'x'.repeat(1025) }],
  ['titel', { titel: 'x' }],
  ['labels.0', { labels: [7] }],
  ['status', { status: 'Asleep' }],
  ['state', { status: 'Done', state: 'open' }],
  ['dueOn', { dueOn: '2026-02-30' }],
  ['parentId', { parentId: 9 }],
  ['parentId', { parentId: 1 }],
  ['fields.Size', { fields: { Size: 1 } }],
  ['fields.Points', { fields: { Points: 'many' } }],
])('a bad %s is named, and nothing is written (%#)', async (field, body) => {
  await addField('Points', 'number')
  await call('POST', issues, { title: 'x' })
  const { code, error } = await call('PATCH', `${issues}/1`, { milestone: 'New', ...body })
  expect([code, error.message.split(': ')[0]]).toEqual([400, field])
  expect((await call('GET', `/trackers/${trackerId}`)).milestones).toEqual([])
})

test.each([
  ['limit', '0'],
  ['limit', 'ten'],
  ['after', 'nonsense'],
  ['state', 'closed'],
  ['q', 'x'.repeat(2001)],
])('a bad %s in a list is named', async (name, value) => {
  expect(await list({ [name]: value })).toMatchObject({
    code: 400,
    error: { message: expect.stringMatching(`^${name}: `) },
  })
})

test('no request gets a 500', async () => {
  await call('POST', issues, { title: 'x' })
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('\0', '\ud800', '1e99', '9'.repeat(30), '__proto__'),
  )
  const body = fc.dictionary(
    fc.constantFrom(...Object.keys(editIssueRequestSchema.shape)),
    fc.oneof(text, fc.array(text), fc.jsonValue()),
    { maxKeys: 2 },
  )
  await fc.assert(
    fc.asyncProperty(body, text, async (fields, word) => {
      const answers = [
        await call('POST', issues, { title: 'x', ...fields }),
        await call('PATCH', `${issues}/1`, fields),
        await call('POST', '/keys', { name: word }),
        await call('GET', `${issues}/${new URLSearchParams({ word }).toString().slice(5)}`),
        await list({ q: word }),
      ]
      expect(answers.filter(({ code }) => code >= 500)).toEqual([])
    }),
    { seed: 6, numRuns: 60 },
  )
})

test('the OpenAPI document is valid, and holds the limits that requests are checked against', async () => {
  const { code, ...document } = await call('GET', '/openapi.json')
  const { schema } =
    document.paths['/trackers/{trackerId}/issues'].post.requestBody.content['application/json']
  expect(schema).toMatchObject({ required: ['title'], properties: { title: { maxLength: 1024 } } })
  expect(await validate(document)).toMatchObject({ valid: true })
})
