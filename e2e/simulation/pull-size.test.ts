import { randomUUID } from 'node:crypto'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { createIssue, createTracker } from '#client/store/create.ts'
import { newComment, newIssue, wireClient } from '#server/sync/testing/wire-client.ts'
import { createTestApp } from '#server/testing/test-app.ts'
import { LIMITS } from '#shared/limits.ts'
import { connectDevice } from './connect-device.ts'
import { dropSeals } from './drop-seals.ts'

const app = await createTestApp()
afterAll(app.close)

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

/** A device with one tracker and issue, and a script of the same account. `intercept` sees each of its requests. */
async function setUp(intercept = (_request, send) => send()) {
  const user = await app.signUp('Ada')
  let pulledBytes = 0
  async function fetch(input, init) {
    const request = new Request(input, init)
    const body = await request.clone().json()
    const response = await intercept(body, () => user.fetch(request))
    if (request.url.endsWith('/pull')) pulledBytes += (await response.clone().arrayBuffer()).byteLength
    return response
  }
  const device = connectDevice({ ...user, fetch })
  const trackerId = await createTracker(device.replica, 'Garden')
  const { id: issueId } = await createIssue(device.replica, trackerId, { title: 'Fence' })
  await device.sync()

  const script = wireClient(user)
  async function send(intents) {
    for (let start = 0; start < intents.length; start += LIMITS.pushOperations)
      await script.send(...intents.slice(start, start + LIMITS.pushOperations))
  }
  async function bytesPulledFor(intent) {
    await device.sync()
    await send([intent])
    pulledBytes = 0
    await device.sync()
    return pulledBytes
  }
  async function expectCaughtUp() {
    const { db } = device.replica
    const rows = (
      await Promise.all([db.trackers, db.personal, db.issues].map((table) => table.toArray()))
    ).flat()
    expect(new Map(rows.map(({ id, doc }) => [id, doc]))).toEqual(await wireClient(user).pullAll())
  }
  return { device, on: { trackerId, issueId }, send, bytesPulledFor, expectCaughtUp }
}

const readMarks = (count) => ({
  name: 'personal.read',
  args: { counts: Object.fromEntries(times(count, () => [randomUUID(), 1])) },
})
const label = ({ trackerId }) => ({
  name: 'label.create',
  trackerId,
  args: { id: randomUUID(), name: randomUUID(), color: '#123456' },
})

test.each([
  ['comment', 500, (on, count) => times(count, () => newComment(on, 'The posts are rotten.'))],
  ['read mark', 15_000, (_, count) => [readMarks(count)]],
  ['label', 200, (on, count) => times(count, () => label(on))],
])('one more %s costs a device about as many bytes after %i as after ten', async (_, many, add) => {
  const { on, send, bytesPulledFor, expectCaughtUp } = await setUp()
  await send(add(on, 10))
  const afterTen = await bytesPulledFor(...add(on, 1))
  await send(add(on, many))
  expect(await bytesPulledFor(...add(on, 1))).toBeLessThan(1.2 * afterTen)
  await expectCaughtUp()
})

test('a device whose copies came from an older app gets whole records once, and deltas from then on', async () => {
  const { device, on, send, bytesPulledFor, expectCaughtUp } = await setUp()
  await send([newComment(on, 'x'.repeat(10_000))])
  await device.sync()
  await dropSeals(device.replica)
  expect(await bytesPulledFor(newComment(on, 'One'))).toBeGreaterThan(10_000)
  expect(await bytesPulledFor(newComment(on, 'Two'))).toBeLessThan(1000)
  await expectCaughtUp()
})

test('a device that is further behind than the log remembers gets whole records', async () => {
  const { device, on, send, expectCaughtUp } = await setUp()
  await send([newComment(on, 'x'.repeat(10_000))])
  await device.sync()
  await send([newComment(on, 'Forgotten by the log')])
  await app.pool.query('DELETE FROM changes WHERE stream_id = $1', [on.trackerId])
  await send([newComment(on, 'Remembered')])
  await device.sync()
  await expectCaughtUp()
})

test('a change that the log lacks is not skipped by a delta', async () => {
  const { device, on, send, expectCaughtUp } = await setUp()
  await send([newComment(on, 'x'.repeat(10_000))])
  await device.sync()
  for (const body of ['Logged', 'Not logged', 'Logged too']) await send([newComment(on, body)])
  await app.pool.query(`DELETE FROM changes WHERE args->>'body' = 'Not logged'`)
  await device.sync()
  await expectCaughtUp()
})

test('while a very large issue is on its way, other trackers are pulled and changes are sent', async () => {
  let release
  const slowLink = new Promise((resolve) => (release = resolve))
  onTestFinished(release)
  let slowTransfers = 0
  const { device, on, send, expectCaughtUp } = await setUp(async (_, send) => {
    const response = await send()
    if ((await response.clone().text()).length < LIMITS.pullChars) return response
    slowTransfers++
    return slowLink.then(() => response)
  })
  const { replica } = device
  const other = await createTracker(replica, 'Orchard')
  await device.sync()
  await send(times(5, () => newComment(on, 'x'.repeat(LIMITS.textChars))).concat(newIssue(on.trackerId)))
  await dropSeals(replica)

  const syncing = device.sync()
  await vi.waitFor(() => expect(slowTransfers).toBe(1), { timeout: 20_000 })
  const theirs = newIssue(other, { title: 'From a colleague' })
  await send([theirs])
  await createIssue(replica, other, { title: 'From this device' })
  await vi.waitFor(
    async () => {
      expect(await replica.db.issues.get([other, theirs.issueId])).toBeDefined()
      expect(await replica.db.outbox.count()).toBe(0)
    },
    { timeout: 20_000 },
  )

  release()
  await syncing
  expect(slowTransfers).toBe(1)
  await expectCaughtUp()
})
