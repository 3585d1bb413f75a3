import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { createLog } from '../log.ts'
import { turnReaderOn, turnReadersOff } from '../store/log-readers.ts'
import { newComment, newIssue, wireClient } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'
import { startJobRunner } from './job-runner.ts'
import { CHANGES_AT_ONCE, readerJobs } from './log-reader.ts'
import { pruneLogJob } from './prune-log.ts'

let app, pool, device

beforeAll(async () => {
  app = await createTestApp()
  pool = app.pool
  device = wireClient(await app.signUp('Ada'))
})
afterAll(() => app.close())
beforeEach(async () => {
  await turnReadersOff(pool, ['first', 'second'])
  await pool.query('DELETE FROM jobs')
})

const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 10 })
const count = async (from) => (await pool.query(`SELECT FROM ${from}`)).rowCount
const allIsRead = async () => (await count(`jobs WHERE kind LIKE 'read-log:%'`)) === 0

/** A reader that is turned on, and keeps what it is given. */
async function createReader(name, { skipsRepeats = false, onRead = async (..._) => [] } = {}) {
  const seen = []
  async function read(_database, trackerId, changes) {
    const jobs = await onRead(trackerId, changes)
    seen.push(...changes.map((change) => ({ trackerId, ...change })))
    return jobs
  }
  await turnReaderOn(pool, name)
  return { seen, jobs: readerJobs(pool, { name, skipsRepeats, read }) }
}

async function startRunner(...readers) {
  const kinds = readers.flatMap(({ jobs }) => jobs)
  onTestFinished((await startJobRunner({ pool, log: createLog('silent') }, kinds, { pollMs: 10 })).stop)
}

async function startTracker() {
  const issue = newIssue(await device.createTracker())
  await device.send(issue)
  return { trackerId: issue.trackerId, issueId: issue.issueId }
}

const comment = (on, times = 1) =>
  device.send(...Array.from({ length: times }, () => newComment(on, 'Hello')))
const versionsOf = (entries) => entries.map(({ version }) => version)

test('each reader gets every change since it was turned on, once and in order, from several servers', async () => {
  const on = await startTracker()
  const first = await createReader('first')
  const early = await comment(on, CHANGES_AT_ONCE + 1)
  const second = await createReader('second')
  for (const _ of [1, 2]) await startRunner(first, second)
  const late = []
  while (late.length < 5) late.push(...(await comment(on)))
  await device.send({ name: 'personal.follow', args: { issueId: on.issueId, choice: 'mute' } })

  await until(allIsRead)
  expect(versionsOf(first.seen)).toEqual(versionsOf([...early, ...late]))
  expect(versionsOf(second.seen)).toEqual(versionsOf(late))
})

test('a change that is made while its tracker is being read is not missed', async () => {
  const on = await startTracker()
  const onRead = vi.fn(async () => []).mockImplementationOnce(() => comment(on).then(() => []))
  const reader = await createReader('first', { onRead })
  await comment(on)
  await startRunner(reader)
  await until(allIsRead)
  expect(reader.seen).toHaveLength(2)
})

test('a failure holds up one tracker for one reader, which then goes on where it was', async () => {
  const [broken, sound] = [await startTracker(), await startTracker()]
  let isBroken = true
  const onRead = async (trackerId) =>
    isBroken && trackerId === broken.trackerId ? Promise.reject(new Error()) : []
  const [first, second] = [await createReader('first', { onRead }), await createReader('second')]
  await comment(broken, 2)
  await comment(sound)
  await startRunner(first, second)
  await until(() => first.seen.length === 1 && second.seen.length === 3)
  await until(() => count('jobs WHERE attempts > 0 AND lease IS NULL'))

  isBroken = false
  await pool.query('UPDATE jobs SET run_after = now()')
  await until(allIsRead)
  expect(first.seen.map(({ trackerId }) => trackerId)).toEqual(
    [sound, broken, broken].map((on) => on.trackerId),
  )
})

test('when two servers read the same changes, only one of them queues its jobs', async () => {
  const on = await startTracker()
  let calls = 0
  async function onRead() {
    calls++
    await until(() => calls === 2)
    return [{ kind: 'result', key: randomUUID() }]
  }
  const { jobs } = await createReader('first', { onRead })
  await comment(on)
  await Promise.all([1, 2].map(() => jobs[0].run({ key: on.trackerId })))
  expect(await count(`jobs WHERE kind = 'result'`)).toBe(1)
})

test('only a reader that asks for them gets repeats', async () => {
  const on = await startTracker()
  const [sender, feed] = [await createReader('first', { skipsRepeats: true }), await createReader('second')]
  const [repeat, fresh] = await comment(on, 2)
  await pool.query('UPDATE changes SET is_repeat = true WHERE operation_id = $1', [repeat.id])
  await startRunner(sender, feed)
  await until(allIsRead)
  expect(versionsOf(sender.seen)).toEqual([fresh.version])
  expect(feed.seen).toMatchObject([{ isRepeat: true }, { isRepeat: false }])
})

test('pruning keeps 90 days, and whatever a reader that is in use has not read', async () => {
  const on = await startTracker()
  const prune = async () => {
    await pruneLogJob(pool).run({ signal: new AbortController().signal })
    const kept = await pool.query('SELECT version FROM changes WHERE stream_id = $1 ORDER BY 1', [
      on.trackerId,
    ])
    return versionsOf(kept.rows)
  }
  const age = (days, { version }) =>
    pool.query(
      'UPDATE changes SET logged_at = now() - make_interval(days => $2) WHERE stream_id = $1 AND version <= $3',
      [on.trackerId, days, version],
    )
  await comment(on, 1000)
  await createReader('first')
  const [unread, recent] = await comment(on, 2)
  await age(89, recent)
  await age(91, unread)
  expect(await prune()).toEqual([unread.version, recent.version])

  await pool.query(`UPDATE log_readers SET seen_at = now() - interval '31 days'`)
  expect(await prune()).toEqual([recent.version])
})
