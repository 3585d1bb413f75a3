import { stopWaiting } from '#client/store/attention.ts'
import { readLostWork, restoreLostWork } from '#client/store/lost-work.ts'
import { moveTracker } from '#client/store/move-tracker.ts'
import { uploadAsNew } from '#client/store/upload-as-new.ts'
import { defaultStatuses } from '#shared/model/tracker.ts'
import { checkConverged } from './check-converged.ts'
import { checkHealed, readHeldCopies } from './check-healed.ts'
import { checkNothingLost } from './check-nothing-lost.ts'
import { checkQueued } from './check-queued.ts'
import type { Tab } from './device.ts'
import type { Server } from './server.ts'
import { takeStep } from './steps.ts'
import { World } from './world.ts'
import { write } from './write.ts'

const MAX_PASSES = 12
const STEPS_A_CHECK = 25

/** The share of a run's steps that comes before its last restore, and again after it. */
const AROUND_LAST_RESTORE = 0.15

/**
 * One run: a team at work under faults, then a calm in which everything must come right. Restores come at any moment,
 * also on top of one another. The last one follows a calm, so that its outcome can be compared with the state before it.
 */
export async function simulate(server: Server, seed: number, steps: number): Promise<World> {
  await server.empty()
  const world = new World(server, seed)
  try {
    await setUp(world)
    const few = Math.round(steps * AROUND_LAST_RESTORE)
    await takeSteps(world, steps - 2 * few)
    world.mayRestore = false
    if (world.ledger.restores > 0) {
      await calmDown(world)
      // Only the first backup is sure to be part of the history that the devices now hold.
      world.backups.splice(1, world.backups.length, await server.backUp())
    }
    await takeSteps(world, few)

    const heldCopies = await readHeldCopies(world)
    world.trace.push(`the last restore ${await world.restore(world.random.below(world.backups.length))}`)
    world.away = world.random.pick(world.devices)
    await takeSteps(world, few)
    await syncUntilStill(world)
    world.away = undefined
    await syncUntilStill(world)
    await checkHealed(world, heldCopies)

    await calmDown(world)
    await checkConverged(world)
    await checkNothingLost(world)
    return world
  } catch (cause) {
    if (/^\d+$/.test(process.env.CAIRN_SEEDS ?? '')) console.log(world.trace.join('\n'))
    throw new Error(
      `Seed ${seed} failed. Replay it with: npm run simulate -- ${seed}\n${(cause as Error).message}`,
      { cause },
    )
  } finally {
    world.close()
  }
}

async function takeSteps(world: World, steps: number) {
  for (let step = 1; step <= steps; step++) {
    await takeStep(world)
    if (step % STEPS_A_CHECK === 0) for (const { tab } of world.devices) await checkQueued(tab.replica)
  }
}

/** Five devices of three accounts share a tracker. Small batches and pages make every sync take several. */
async function setUp(world: World) {
  const { random, server } = world
  for (const accountIndex of [0, 0, 1, 1, 2]) {
    world.addDevice(accountIndex, random.chance(40) ? { pushBytes: 900, pullChars: 2500 } : undefined)
  }
  const [founder] = world.tabs as [Tab]
  const trackerId = random.id()
  await founder.replica.commit({
    name: 'tracker.create',
    trackerId,
    args: { name: 'Team', statuses: defaultStatuses(random.id) },
  })
  for (let count = 0; count < 2; count++) await write(world, founder, 'issue.create')
  await founder.replica.commit({ name: 'tracker.take-reports', trackerId, args: { on: true } })
  await world.syncFully(founder)
  await world.act(
    { id: 'name:Hazel', name: 'Hazel' },
    { name: 'issue.report', trackerId, issueId: random.id(), args: { title: 'Help', body: '' } },
  )
  for (const [index, account] of server.accounts.slice(1).entries()) {
    await world.act(account, {
      name: 'member.join',
      trackerId,
      args: { role: index === 0 ? 'owner' : 'editor' },
    })
  }
  await world.syncAll()
  world.backups.push(await server.backUp())
}

/** The faults stop. Users do only what the app asks of them, and only once syncing alone gets no further. */
async function calmDown(world: World) {
  for (const stray of world.strays) await world.serve(stray)
  for (const { tab } of world.devices) {
    for (const { id } of await tab.local.db.trackers.toArray()) await moveTracker(tab.local, tab.replica, id)
  }
  await syncUntilStill(world)

  // Only a restore can leave a device with work that the server lacks, or waiting for work that nobody has.
  if (world.ledger.restores === 0) return
  for (const respond of [uploadOrphans, acceptOffers, giveUpWaiting]) {
    for (const { tab } of world.devices) if (await respond(world, tab)) await syncUntilStill(world)
  }
}

async function acceptOffers(_: World, { replica }: Tab) {
  const offers = await readLostWork(replica)
  for (const { trackerId } of offers) await restoreLostWork(replica, trackerId)
  return offers.length > 0
}

async function giveUpWaiting(world: World, tab: Tab): Promise<boolean> {
  const oldest = await tab.replica.db.outbox.toCollection().first()
  const reason = oldest && tab.engine.get().waiting.get(oldest.seq)
  if (!reason) return false
  await stopWaiting(tab.replica, oldest.seq, reason)
  await world.syncFully(tab)
  await giveUpWaiting(world, tab)
  return true
}

async function uploadOrphans({ ledger }: World, { replica }: Tab) {
  const orphans = await replica.db.streams.filter(({ lapse }) => lapse === 'unknown').toArray()
  for (const { id } of orphans) {
    await uploadAsNew(replica, replica, id)
    ledger.uploads.add(`${replica.actor.id}/${id}`)
  }
  return orphans.length > 0
}

async function syncUntilStill(world: World) {
  const state = async () =>
    JSON.stringify(
      await Promise.all(
        world.devices.map(
          async ({
            tab: {
              replica: { db },
            },
          }) => [await db.streams.toArray(), await db.outbox.count()],
        ),
      ),
    )
  for (let pass = 0, before = ''; pass < MAX_PASSES; pass++) {
    before = await state()
    await world.syncAll()
    if (before === (await state())) return
  }
  throw new Error('The devices never stop changing.')
}
