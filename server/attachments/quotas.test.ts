import { randomBytes, randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { newIssue } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'
import { createTeam, PNG, signUpPeople } from '../testing/test-team.ts'
import { attachFile, pausedBody } from './testing/test-files.ts'

const KB = 1024
const QUOTAS = { CAIRN_TRACKER_QUOTA: '100kB', CAIRN_ACCOUNT_QUOTA: '150kB' }
const TRACKER_FULL = /^413 over-quota: .*tracker’s files.* 100 kB\./
const ACCOUNT_FULL = /^413 over-quota: .*you have uploaded.* 150 kB\./

let app, people, team

beforeAll(async () => {
  app = await createTestApp(QUOTAS)
  people = await signUpPeople(app)
})
afterAll(() => app.close())
beforeEach(async () => {
  await app.pool.query('DELETE FROM attachments')
  team = await createTeam(app, people)
})

async function outcomeOf(request: Promise<Response>) {
  const response = await request
  const { error } = await response.json()
  return error ? `${response.status} ${error.code}: ${error.message}` : 'stored'
}

const upload = async (to, bytes: number, person = people.owner) =>
  outcomeOf((await attachFile(to, randomBytes(bytes))).put(person))

test('a tracker can be filled to its quota and no further, until a purge makes room', async () => {
  const first = await attachFile(team, randomBytes(60 * KB))
  await first.put(people.owner)
  expect(await upload(team, 40 * KB, people.editor)).toBe('stored')
  expect(await upload(team, 1, people.editor)).toMatch(TRACKER_FULL)
  expect(await outcomeOf(first.put(people.owner))).toBe('stored')

  await team.owner.send({ name: 'issue.purge', ...team.on, args: { number: 1 } })
  const on = newIssue(team.trackerId)
  await team.owner.send(on)
  expect(await upload({ ...team, on }, 100 * KB)).toBe('stored')
})

test('an account’s quota spans its trackers, and holds back nobody else', async () => {
  const second = await createTeam(app, people)
  await upload(team, 100 * KB)
  expect(await upload(second, 60 * KB)).toMatch(ACCOUNT_FULL)
  expect(await upload(second, 60 * KB, people.editor)).toBe('stored')
})

test('an upload that cannot fit is refused before any of it is read, and a device can ask first', async () => {
  const content = randomBytes(101 * KB)
  const body = pausedBody(content)
  const file = await attachFile(team, content)
  const response = file.put(people.owner, body.stream, { 'Content-Length': String(content.length) })
  expect(await Promise.race([outcomeOf(response), body.paused])).toMatch(TRACKER_FULL)
  expect(body.wasRead()).toBe(false)

  const ask = async (bytes) =>
    (
      await people.owner.fetch(`${attachmentsPath(team.trackerId)}?issue=${team.on.issueId}&bytes=${bytes}`)
    ).json()
  expect(await ask(100 * KB)).toEqual({ ids: [] })
  expect((await ask(100 * KB + 1)).overQuota).toContain('100 kB')
  expect((await ask('many')).error.message).toMatch(/^bytes:/)
})

test('uploads that race through two servers cannot pass a quota together', async () => {
  const other = await createTestApp(QUOTAS, app.database)
  onTestFinished(other.close)
  const elsewhere = Object.assign(other.visitor(), { cookie: people.owner.cookie })

  async function race(teams, bytes: number) {
    const racers = []
    for (const [index, person] of [people.owner, elsewhere].entries()) {
      const content = randomBytes(bytes)
      const body = pausedBody(content.subarray(0, 1))
      const outcome = outcomeOf((await attachFile(teams[index], content)).put(person, body.stream))
      await body.paused
      racers.push({ outcome, finish: () => body.finish(content.subarray(1)) })
    }
    for (const { finish } of racers) finish()
    return (await Promise.all(racers.map(({ outcome }) => outcome))).sort()
  }

  expect(await race([team, team], 60 * KB)).toEqual([expect.stringMatching(TRACKER_FULL), 'stored'])
  const twoMore = [await createTeam(app, people), await createTeam(app, people)]
  expect(await race(twoMore, 60 * KB)).toEqual([expect.stringMatching(ACCOUNT_FULL), 'stored'])
})

test('files beyond a quota that was lowered still download', async () => {
  const file = await attachFile(team, Buffer.from('From before'))
  await file.put(people.owner)
  const strict = await createTestApp({ CAIRN_TRACKER_QUOTA: '0MB' }, app.database)
  onTestFinished(strict.close)
  const viewer = Object.assign(strict.visitor(), { cookie: people.viewer.cookie })
  expect(await (await file.get(viewer)).text()).toBe('From before')
})

test('a reporter whose screenshot does not fit is told, and can send the same report without it', async () => {
  await upload(team, 100 * KB)
  const report = { token: randomUUID(), text: 'It broke' }
  const send = (body) => app.visitor().post(`/api/v1/forms/${team.trackerId}/reports`, body)
  expect(await outcomeOf(send({ ...report, screenshot: PNG }))).toMatch(
    /^413 .*100 kB.*without the screenshot/,
  )
  expect((await send(report)).status).toBe(201)
})
