import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { fileId } from '#shared/files/file-id.ts'
import { fileLink } from '#shared/files/file-links.ts'
import { LIMITS } from '#shared/limits.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { newComment, newIssue } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'
import { createTeam, PNG, signUpPeople } from '../testing/test-team.ts'
import { sha256 } from './sha256.ts'

let app, people, team

beforeAll(async () => {
  app = await createTestApp()
  people = await signUpPeople(app)
})
afterAll(() => app.close())
beforeEach(async () => {
  team = await createTeam(app, people)
})

const describeFile = (content, type = 'text/plain') => ({
  id: fileId(randomUUID(), sha256(content)),
  name: 'a file',
  type,
  bytes: content.length,
})

async function attach(content, type) {
  const args = describeFile(content, type)
  await team.owner.send({ name: 'issue.attach', ...team.on, args })
  return args
}

const addressOf = ({ id }) => `${attachmentsPath(team.trackerId)}/${id}`
const get = (file) => people.viewer.fetch(addressOf(file))

async function put(file, body, { who = 'owner', issue = team.on.issueId, ...query } = {}) {
  const address = `${addressOf(file)}?${new URLSearchParams({ issue, ...query })}`
  const response = await people[who].fetch(address, {
    method: 'PUT',
    body,
    headers: { 'Content-Type': file.type },
  })
  const { error, ids } = await response.json()
  return error ? `${response.status} ${error.code}: ${error.message}` : ids
}

test('an upload can be repeated, and only the first moves the tracker’s version', async () => {
  const file = await attach('notes')
  const version = async () =>
    (await app.pool.query('SELECT version FROM streams WHERE id = $1', [team.trackerId])).rows[0].version
  const before = await version()
  expect((await (await get(file)).json()).error.code).toBe('not-uploaded')

  expect(await Promise.all([put(file, 'notes'), put(file, 'notes')])).toEqual([[file.id], [file.id]])
  expect([await (await get(file)).text(), await version()]).toEqual(['notes', before + 1])
})

test('nobody can put other content in a file’s place, before or after it has landed', async () => {
  const file = await attach('the original')
  expect(await put(file, 'the imposter', { who: 'editor' })).toMatch('400 wrong-content')
  await put(file, 'the original')
  expect(await put(file, 'the imposter', { who: 'editor' })).toMatch('400 wrong-content')
  expect(await (await get(file)).text()).toBe('the original')
})

test('an upload needs an issue that lists it, the right account, and at most 25 MB', async () => {
  const file = await attach('x')
  expect(await put(describeFile('x'), 'x')).toMatch('404 not-found')
  expect(await put(file, 'x', { issue: '1' })).toMatch('400 invalid')
  expect(await put(file, 'x', { account: people.editor.account.id })).toMatch('401 other-account')
  expect(await put(file, Buffer.alloc(LIMITS.attachmentBytes + 1))).toBe(
    '413 too-large: An attachment can be at most 25 MB.',
  )
})

test.each([
  ['<script>alert(1)</script>', 'text/html', 'application/octet-stream', 'attachment'],
  ['<svg onload="alert(1)"/>', 'image/svg+xml', 'application/octet-stream', 'attachment'],
  ['<html>', 'image/png', 'application/octet-stream', 'attachment'],
  ['', 'text/plain', 'application/octet-stream', 'attachment'],
  [Buffer.from(PNG, 'base64'), 'text/html', 'image/png', 'inline'],
])(
  'content is served as what it is, whatever it claims (%#)',
  async (content, claimed, type, disposition) => {
    const file = await attach(content, claimed)
    await put(file, content)
    expect(Object.fromEntries((await get(file)).headers)).toMatchObject({
      'content-type': type,
      'content-disposition': disposition,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    })
  },
)

test('rule 10: a purged comment takes the files that only it linked to', async () => {
  const [secret, shared] = [await attach('secret'), await attach('shared')]
  const comment = newComment(team.on, `${fileLink(secret)} ${fileLink(shared)}`)
  await team.owner.send(comment, newComment(team.on, fileLink(shared)))
  await Promise.all([put(secret, 'secret'), put(shared, 'shared')])

  await team.owner.send({ name: 'comment.purge', ...team.on, args: { commentId: comment.args.commentId } })
  expect([(await get(secret)).status, (await get(shared)).status]).toEqual([404, 200])
  expect(await put(secret, 'secret')).toMatch('404 not-found')
})

test('rule 10: a purged issue takes its own copy of a file, and a late upload cannot bring it back', async () => {
  const file = await attach('twice')
  const other = newIssue(team.trackerId)
  await team.owner.send(other, { name: 'issue.attach', ...team.on, issueId: other.issueId, args: file })
  await Promise.all([put(file, 'twice'), put(file, 'twice', { issue: other.issueId })])

  const purge = (issueId) =>
    team.owner.send({ name: 'issue.purge', ...team.on, issueId, args: { number: 1 } })
  await purge(team.on.issueId)
  expect((await get(file)).status).toBe(200)
  await purge(other.issueId)
  expect(await put(file, 'twice')).toMatch('410 purged')
  expect((await get(file)).status).toBe(404)
})
