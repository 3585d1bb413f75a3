import { discard, readAttention, retry } from '#client/store/attention.ts'
import { readLostWork, restoreLostWork } from '#client/store/lost-work.ts'
import { moveTracker } from '#client/store/move-tracker.ts'
import { type Actor, ROLES } from '#shared/model/person.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { Problem } from '#shared/operations/problem.ts'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { type Message, Tab } from './device.ts'
import type { World } from './world.ts'
import { write } from './write.ts'

const YEAR_MS = 365 * 24 * 60 * 60_000
const MAX_DEVICES = 7
const REPORTER = { id: 'name:Gale', name: 'Gale' }

type Step = {
  weight: number
  /** Which tabs it can happen to. */
  fits?(tab: Tab): boolean
  /** Returns a detail for the trace, or undefined if there was nothing to do. */
  run(world: World, tab: Tab, message: Message): Promise<unknown>
}

const isUnserved = (tab: Tab) => tab.message !== undefined && !tab.message.answer
const isSending = (tab: Tab) => tab.message !== undefined
const lost = () => new TypeError('Failed to fetch')

const streamsOf = ({ path, body }: Message): string[] =>
  path === SYNC_ROUTES.push
    ? [...new Set<string>(JSON.parse(body).operations.map((each: { streamId: string }) => each.streamId))]
    : []

async function abandon(world: World, tab: Tab) {
  if (tab.message && !tab.message.answer) world.strays.push(tab.message)
}

/** Everything that can happen in a run. */
const STEPS = {
  write: { weight: 330, run: (world, tab) => write(world, tab) },
  'start a round': { weight: 110, fits: (tab) => !tab.message, run: (_, tab) => tab.sync().then(() => '') },
  'sync fully': { weight: 45, run: (world, tab) => world.syncFully(tab).then(() => '') },
  'the request arrives': {
    weight: 90,
    fits: isUnserved,
    async run(world, _, message) {
      message.answer = await world.serve(message)
      return message.path
    },
  },
  'the answer arrives': {
    weight: 150,
    fits: isSending,
    run: async (world, tab, message) =>
      tab.receive(message.answer ?? (await world.serve(message))).then(() => message.path),
  },
  'the request is lost or delayed': {
    weight: 30,
    fits: isUnserved,
    run: (world, tab) => abandon(world, tab).then(() => tab.receive(lost()).then(() => '')),
  },
  'the answer is lost': {
    weight: 40,
    fits: isSending,
    async run(world, tab, message) {
      if (!message.answer) await world.serve(message)
      return tab.receive(lost()).then(() => message.path)
    },
  },
  'half of the answer is lost': {
    weight: 15,
    fits: (tab) => tab.message?.path === SYNC_ROUTES.push,
    async run(world, tab, message) {
      const { verdicts } = await (message.answer ?? (await world.serve(message))).json()
      return tab
        .receive(Response.json({ verdicts: verdicts.filter(() => world.random.chance(50)) }))
        .then(() => '')
    },
  },
  'something else answers': {
    weight: 15,
    fits: isSending,
    async run({ random }, tab) {
      const status = random.pick([200, 401, 403, 413, 429, 502]) as number
      return tab.receive(new Response('<html>', { status })).then(() => status)
    },
  },
  'the request is repeated': {
    weight: 20,
    fits: isSending,
    run: async (world, _, message) => world.strays.push(message),
  },
  'a stray request arrives': {
    weight: 35,
    async run(world) {
      const [stray] = world.strays.splice(world.random.below(world.strays.length || 1), 1)
      return stray && world.serve(stray).then(() => stray.path)
    },
  },
  'two pushes overlap': {
    weight: 30,
    fits: (tab) => isUnserved(tab) && streamsOf(tab.message as Message).length === 1,
    async run(world, tab, message) {
      const other = world.random.pick(
        world.tabs.filter((each) => each.device !== tab.device && !each.message),
      )
      if (other) await write(world, other, 'comment.add').then(() => other.sync())
      const isRival = other?.message && `${streamsOf(other.message)}` === `${streamsOf(message)}`
      const rival = isRival ? (other.message as Message) : { ...message }
      const answers = await world.server.overlap([message, rival].map((each) => () => world.serve(each)))
      ;[message.answer, rival.answer] = answers
      return isRival ? `with ${other.device.name}’s` : 'with its own repeat'
    },
  },
  reload: {
    weight: 20,
    async run(world, tab) {
      await abandon(world, tab)
      tab.close()
      return tab.device.tabs.splice(tab.device.tabs.indexOf(tab), 1, new Tab(tab.device)).length
    },
  },
  'open a second tab': {
    weight: 6,
    fits: (tab) => tab.device.tabs.length === 1,
    run: async (_, { device }) => device.tabs.push(new Tab(device)),
  },
  'copy the profile': {
    weight: 5,
    async run({ devices }, { device }) {
      return devices.length < MAX_DEVICES
        ? devices.push(await device.copy(`${device.name}c${devices.length}`))
        : undefined
    },
  },
  'set the clock wrong': {
    weight: 8,
    run: async ({ random }, { device }) => (device.clockErrorMs = (random.below(3) - 1) * YEAR_MS),
  },
  'sync a local tracker': {
    weight: 10,
    async run({ random }, { local, replica }) {
      const row = random.pick(await local.db.trackers.toArray())
      return row && moveTracker(local, replica, row.id).then(() => row.id)
    },
  },
  'deal with a refusal': {
    weight: 12,
    async run({ random, ledger }, { replica }) {
      const group = random.pick(await readAttention(replica))
      if (!group?.[0]) return
      const isRetry = random.chance(75)
      try {
        await (isRetry ? retry(replica, group[0].causeId) : discard(replica, group))
      } catch (error) {
        if (error instanceof Problem) return
        throw error
      }
      for (const { id } of group) (isRetry ? ledger.retried : ledger.discarded).add(id)
      return `${isRetry ? 'retry' : 'discard'} ${group[0].id}`
    },
  },
  'restore what the server lost': {
    weight: 10,
    async run({ random }, { replica }) {
      const offer = random.pick(await readLostWork(replica))
      return offer && restoreLostWork(replica, offer.trackerId).then(() => offer.trackerId)
    },
  },
  'the server acts': {
    weight: 24,
    async run(world, { device }) {
      const { random, tabs } = world
      const { db } = (random.pick(tabs) as Tab).replica
      const trackerId = random.pick(await db.trackers.toArray())?.id
      if (!trackerId) return
      const issueId =
        random.pick(
          await db
            .issuesOf(trackerId)
            .filter(({ doc }) => !!doc.report)
            .toArray(),
        )?.id ?? random.id()
      const [actor, intent] = random.pick<[Actor, Intent]>([
        [device.account, { name: 'member.join', trackerId, args: { role: random.pick(ROLES) ?? 'editor' } }],
        [
          { ...device.account, name: 'Renamed' },
          { name: 'member.rename', trackerId, args: {} },
        ],
        [
          REPORTER,
          { name: 'issue.report', trackerId, issueId: random.id(), args: { title: 'It broke', body: '' } },
        ],
        [
          REPORTER,
          { name: 'comment.answer', trackerId, issueId, args: { commentId: random.id(), body: 'Still' } },
        ],
      ]) as [Actor, Intent]
      return world.act(actor, intent)
    },
  },
  'restart the server': {
    weight: 3,
    async run(world) {
      await world.server.restart()
      for (const tab of world.tabs) while (tab.message) await tab.receive(lost())
      return ''
    },
  },
  'back up': { weight: 8, run: async ({ backups, server }) => backups.push(await server.backUp()) },
  'restore a backup': {
    weight: 8,
    run: async (world) =>
      world.mayRestore ? world.restore(world.random.below(world.backups.length)) : undefined,
  },
} satisfies Record<string, Step>

export async function takeStep(world: World) {
  const { random, tabs, trace } = world
  for (;;) {
    const name = random.weighted(STEPS)
    const step: Step = STEPS[name]
    const tab = random.pick(tabs.filter((each) => step.fits?.(each) ?? true))
    if (!tab) continue
    trace.push(`${tab.device.name}: ${name}`)
    const detail = await step.run(world, tab, tab.message as Message)
    if (detail !== undefined) return trace.push(`${trace.pop()} ${detail}`)
    trace.pop()
  }
}
