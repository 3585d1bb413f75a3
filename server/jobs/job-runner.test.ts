import { once } from 'node:events'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { createLog } from '../log.ts'
import { claimJobs, finishJob, queueJobs } from '../store/jobs.ts'
import { createTestDatabase } from '../testing/test-database.ts'
import { PermanentFailure } from './job-kind.ts'
import { startJobRunner } from './job-runner.ts'

let database, pool

beforeAll(async () => {
  database = await createTestDatabase()
  pool = database.pool
})
afterAll(() => database.drop())
beforeEach(() => pool.query('DELETE FROM jobs'))

const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 10 })
const queue = (kind, ...keys) =>
  queueJobs(
    pool,
    keys.map((key) => ({ kind, key })),
  )
const readQueue = async () =>
  (await pool.query('SELECT *, extract(epoch FROM run_after - now())::float AS wait FROM jobs')).rows
const isEmpty = async () => (await readQueue()).length === 0
const makeDue = () => pool.query('UPDATE jobs SET run_after = now()')

async function start(kinds, timing = {}, log = createLog('silent')) {
  const complete = kinds.map((kind) => ({ name: 'work', concurrency: 2, ...kind }))
  const runner = await startJobRunner({ pool, log }, complete, { pollMs: 10, drainMs: 0, ...timing })
  onTestFinished(runner.stop)
  return runner
}

/** Each of its jobs runs until `release` is called, or its server stops. */
function heldKind(more = {}) {
  const released = new AbortController()
  const started = []
  async function run({ key, signal }) {
    started.push(key)
    const either = AbortSignal.any([signal, released.signal])
    if (!either.aborted) await once(either, 'abort')
    signal.throwIfAborted()
  }
  return { run, started, release: () => released.abort(), ...more }
}

test('several servers run each job once between them', async () => {
  const keys = Array.from({ length: 40 }, (_, index) => `job ${index}`)
  const ran = []
  for (const _ of [1, 2, 3]) await start([{ run: async ({ key }) => void ran.push(key) }])
  await queue('work', ...keys, ...keys)
  await until(isEmpty)
  expect(ran.sort()).toEqual(keys.sort())
})

test('a slow job holds up no other, and a kind that is full holds up no other kind', async () => {
  const [slow, quick] = [heldKind(), { name: 'quick', run: vi.fn(async () => {}) }]
  await start([slow, quick])
  await queue('work', 'a', 'b', 'c')
  await until(() => slow.started.length >= 2)
  await queue('quick', 'd')
  await until(() => quick.run.mock.calls.length === 1)
  expect(slow.started.sort()).toEqual(['a', 'b'])
  slow.release()
  await until(isEmpty)
})

test('the lease of a running job is renewed', async () => {
  const slow = heldKind()
  await start([slow], { leaseSeconds: 0.2 })
  await queue('work', 'a')
  await until(() => slow.started.length === 1)
  const [first] = await readQueue()
  await until(async () => (await readQueue())[0].run_after - first.run_after > 200)
  expect(await readQueue()).toMatchObject([{ lease: first.lease, attempts: 1 }])
})

test('the job of a server that went silent passes to another, and the first can no longer finish it', async () => {
  await queue('work', 'a')
  const claim = () => claimJobs(pool, [{ kind: 'work', count: 1, runningKeys: [] }], 600)
  const [stale] = await claim()
  expect(await claim()).toEqual([])

  const slow = heldKind()
  await start([slow])
  await makeDue()
  await until(() => slow.started.length === 1)
  await finishJob(pool, stale)
  expect(await readQueue()).toMatchObject([{ attempts: 2, lease: expect.any(String) }])
})

test('a server does not start a job that it is still running, even if its lease has ended', async () => {
  const slow = heldKind({ concurrency: 3 })
  await start([slow])
  await queue('work', 'a')
  await until(() => slow.started.length === 1)
  await makeDue()
  await queue('work', 'b')
  await until(() => slow.started.includes('b'))
  expect(slow.started).toEqual(['a', 'b'])
})

test('a failure is retried after a wait that doubles up to an hour, until the attempts run out', async () => {
  await queue('work', 'a')
  const run = vi.fn(() => Promise.reject(new Error('No')))
  await start([{ run, maxAttempts: 20 }])
  async function failAfter(attempts) {
    await until(
      async () => (await pool.query('SELECT FROM jobs WHERE attempts > 0 AND lease IS NULL')).rowCount,
    )
    await pool.query('UPDATE jobs SET attempts = $1, run_after = now()', [attempts])
    await until(async () => (await readQueue()).every((job) => job.attempts > attempts && !job.lease))
    return (await readQueue()).map(({ wait }) => 2 ** Math.ceil(Math.log2(wait)))
  }
  expect([await failAfter(7), await failAfter(8), await failAfter(18)]).toEqual([[256], [512], [4096]])
  expect(await failAfter(19)).toEqual([])
})

test('a permanent failure is given up at once', async () => {
  const run = vi.fn(() => Promise.reject(new PermanentFailure('Never')))
  await queue('work', 'a')
  await start([{ run }])
  await until(isEmpty)
  expect(run).toHaveBeenCalledOnce()
})

test('a periodic job runs on one server, goes on while it has more to do, and then waits', async () => {
  const run = vi.fn(async () => {}).mockResolvedValueOnce('more')
  for (const _ of [1, 2]) await start([{ run, everySeconds: 3600 }])
  await until(async () => (await readQueue())[0].wait > 1800)
  expect(run).toHaveBeenCalledTimes(2)
})

test('a job that ends while the database is down is recorded afterwards, and not run again', async () => {
  const [slow, logged] = [heldKind({ concurrency: 1 }), []]
  await start([slow], { leaseSeconds: 600 }, createLog('debug', { write: (line) => logged.push(line) }))
  await queue('work', 'a')
  await until(() => slow.started.length === 1)
  await database.allowConnections(false)
  await database.dropConnections()
  slow.release()
  await until(() => logged.length > 0).finally(() => database.allowConnections(true))
  await until(isEmpty)
  expect(slow.started).toEqual(['a'])
})

test('stopping cuts a job short that takes too long, and leaves it for another server', async () => {
  const slow = heldKind()
  const runner = await start([slow])
  await queue('work', 'a')
  await until(() => slow.started.length === 1)
  await runner.stop()
  expect(await readQueue()).toMatchObject([{ key: 'a', lease: null }])
})
