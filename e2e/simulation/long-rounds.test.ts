import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createIssue, createTracker } from '#client/store/create.ts'
import { httpTransport } from '#client/sync/http-transport.ts'
import { readAhead } from '#client/sync/read-ahead.ts'
import { createCallServer, createQueryClient } from '#client/sync/server-client.ts'
import { createSyncRound } from '#client/sync/sync-round.ts'
import { ServerError } from '#client/sync/transport.ts'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { checkConverged } from './check-converged.ts'
import { startServer } from './server.ts'
import { World } from './world.ts'

const ISSUES_EACH = 20
let server
let overlaps = 0

beforeAll(async () => {
  server = await startServer()
})
afterAll(() => server.stop())

/** The worker's round has several requests under way, which the simulation's one at a time cannot show. */
function overlappingRound({ account, random, tab }) {
  let open = 0
  const send = async (request) => {
    if (open++ > 0) overlaps++
    try {
      await sleep(random.below(request.url.endsWith(SYNC_ROUTES.push) ? 40 : 8))
      if (random.chance(4)) throw new TypeError('The request was lost')
      const response = await server.fetchAs(account)(request)
      await sleep(random.below(8))
      if (random.chance(4)) throw new TypeError('The answer was lost')
      return response
    } finally {
      open--
    }
  }
  const transport = readAhead(httpTransport(createCallServer(createQueryClient(), 'http://localhost', send)))
  return createSyncRound(tab.replica, transport, { pushBytes: 4000, pullChars: 1000, overlaps: true })
}

async function repeatUntilItEnds(round) {
  try {
    await round()
  } catch (error) {
    if (!(error instanceof ServerError)) throw error
    await repeatUntilItEnds(round)
  }
}

test.each([1, 2, 3])('long rounds apply everything once, seed %i', async (seed) => {
  await server.empty()
  const world = new World(server, seed)
  onTestFinished(() => world.close())
  const devices = [world.addDevice(0), world.addDevice(0)]
  const { replica: first } = devices[0].tab
  const trackerId = await createTracker(first, 'Team')
  const { id: sharedId } = await createIssue(first, trackerId, { title: 'Shared' })
  await world.syncAll()

  const typed = []
  for (const { name, tab } of devices) {
    for (let count = 0; count < ISSUES_EACH; count++) {
      const { id } = await createIssue(tab.replica, trackerId, { title: `${name} ${count}` })
      for (const issueId of [id, sharedId]) {
        const args = { commentId: world.random.id(), body: `Comment ${typed.length}` }
        typed.push(args.body)
        await tab.replica.commit({ name: 'comment.add', trackerId, issueId, args })
      }
    }
  }
  await Promise.all(devices.map((device) => repeatUntilItEnds(overlappingRound(device))))

  for (const { tab } of devices) expect(await tab.replica.db.outbox.count()).toBe(0)
  await world.syncAll()
  await checkConverged(world)
  const { records } = await server.readAll()
  const stored = records.flatMap(({ doc }) => doc.comments ?? []).map(({ body }) => body)
  expect(stored.sort()).toEqual(typed.sort())
})

test('those rounds had several requests under way', () => expect(overlaps).toBeGreaterThan(0))
