import { afterAll, expect, onTestFinished, test } from 'vitest'
import { LIMITS } from '#shared/limits.ts'
import { listen } from './http/listen.ts'
import { readSettings } from './settings.ts'
import { newComment, newIssue, wireClient } from './sync/testing/wire-client.ts'
import { createTestApp } from './testing/test-app.ts'

const { app, signUp, close } = await createTestApp()
afterAll(close)
const ada = await signUp('Ada')
const client = wireClient(ada)
const trackerId = await client.createTracker()
const issues = `/api/v1/trackers/${trackerId}/issues`
const { id: issueId } = await (await ada.post(issues, { title: 'First' })).json()

const answer = async (response) => `${response.status} ${(await response.json()).error?.message}`

const TEXTS = [
  ['title', LIMITS.titleChars, '1,024 characters'],
  ['description', LIMITS.textChars, '500,000 characters'],
  ['comment', LIMITS.textChars, '500,000 characters'],
]

test.each(TEXTS)(
  'the API takes a %s at the limit, and names the limit past it',
  async (kind, chars, limit) => {
    const post = {
      title: (title) => ada.post(issues, { title }),
      description: (body) => ada.post(issues, { title: 'Long', body }),
      comment: (body) => ada.post(`${issues}/1/comments`, { body }),
    }[kind]
    expect((await post('語'.repeat(chars))).status).toBe(201)
    expect(await answer(await post('x'.repeat(chars + 1)))).toMatch(new RegExp(`^400 .*${limit}`))
  },
)

test.each(TEXTS)(
  'a push refuses a %s past the limit, and applies what follows',
  async (kind, chars, limit) => {
    const intent = {
      title: (title) => newIssue(trackerId, { title }),
      description: (body) => newIssue(trackerId, { body }),
      comment: (body) => newComment({ trackerId, issueId }, body),
    }[kind]
    const [past, at] = await client.send(intent('x'.repeat(chars + 1)), intent('x'.repeat(chars)))
    expect([past.status, at.status]).toEqual(['refused', 'applied'])
    expect(JSON.stringify(past)).toContain(limit)
  },
)

test('the API names the limit of a request and of a filter', async () => {
  const list = (q) => ada.fetch(`${issues}?${new URLSearchParams({ q })}`)
  const nested = (depth) => `${'('.repeat(depth)}is:open${')'.repeat(depth)}`
  expect(await answer(await ada.post(issues, { title: 'x'.repeat(LIMITS.pushBytes) }))).toMatch(/^413 .*8 MB/)
  expect(await answer(await list('x'.repeat(LIMITS.queryChars + 1)))).toMatch(/^400 .*2,000 characters/)
  expect((await (await list(nested(LIMITS.queryDepth))).json()).hints).toEqual([])
  expect((await (await list(nested(LIMITS.queryDepth + 1))).json()).hints.join()).toContain('20 levels')
})

test('the longest filter fits in an address, in any script', async () => {
  const server = await listen(app, readSettings({ PORT: '0' }))
  onTestFinished(server.close)
  const address = `${server.url}${issues}?q=${'語'.repeat(LIMITS.queryChars)}`
  expect((await fetch(address, { headers: { Cookie: ada.cookie } })).status).toBe(200)
})
