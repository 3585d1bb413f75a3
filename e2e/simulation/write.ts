import { appendOperations } from '#client/store/append-operations.ts'
import type { Replica } from '#client/store/replica.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { Problem } from '#shared/operations/problem.ts'
import { findDefinition } from '#shared/operations/registry.ts'
import type { Tab } from './device.ts'
import { wordsIn } from './ledger.ts'
import type { Screen } from './screen.ts'
import type { World } from './world.ts'
import { WRITERS } from './writers.ts'

const openForms = new WeakMap<Replica, { trackerId: string; issue: Issue }>()

/** A user does something on a screen. Returns its name, unless the screen would not let them. */
export async function write(world: World, tab: Tab, name = world.random.weighted(WRITERS)) {
  const { random, ledger } = world
  const isLocal = random.chance(
    name === 'tracker.create' ? 50 : (await tab.local.db.trackers.count()) > 0 ? 25 : 0,
  )
  const replica = isLocal ? tab.local : tab.replica
  const typed: string[] = []
  const word = () => typed[typed.push(ledger.newWord()) - 1] as string
  const screen = { ...(await look(world, replica, name)), random, word } as Screen

  const writer = WRITERS[name]
  const scope = findDefinition(name)?.scope
  const trackerId = name === 'tracker.create' ? random.id() : screen.tracker?.id
  const issueId = writer.creates ? random.id() : screen.issue?.id
  const args = trackerId && (scope !== 'issue' || issueId) ? writer.args(screen) : undefined
  if (!args) return

  const on = { issue: { trackerId, issueId }, tracker: { trackerId }, personal: {} }[scope ?? 'personal']
  if (scope === 'personal' && isLocal) return
  const operation = replica.stamp({ name, args, ...on } as Intent)
  try {
    await replica.write(() => appendOperations(replica, [operation]))
  } catch (error) {
    if (error instanceof Problem) return
    throw error
  }
  const used = wordsIn(operation.args)
  ledger.wrote(
    operation,
    tab.device.account.id,
    typed.filter((each) => used.includes(each)),
  )
  return `${name} ${operation.id} on ${operation.streamId.slice(0, 4)}/${operation.targetId.slice(0, 4)}`
}

/** Most work goes to a few issues of the shared tracker, so that edits collide. */
async function look({ random }: World, replica: Replica, name: string) {
  const form = openForms.get(replica)
  const isInForm = form && random.chance(15)
  const trackers = (await replica.db.trackers.toArray()).map(({ doc }) => doc).filter(({ purged }) => !purged)
  const busiest = trackers.toSorted((a, b) => b.members.length - a.members.length)[0]
  const tracker = isInForm
    ? trackers.find(({ id }) => id === form.trackerId)
    : random.chance(75)
      ? busiest
      : random.pick(trackers)
  if (!tracker) return {}

  const issues = (await replica.db.issuesOf(tracker.id).toArray())
    .map(({ doc }) => doc)
    .filter(({ purged, conflicts }) => !purged && (name !== 'conflict.resolve' || conflicts.length > 0))
    .sort((a, b) => a.number - b.number)
  const issue = isInForm ? form.issue : random.pick(random.chance(60) ? issues.slice(0, 2) : issues)
  if (issue && random.chance(20)) openForms.set(replica, { trackerId: tracker.id, issue })
  const lastNumber = (await replica.db.streams.get(tracker.id))?.lastNumber ?? 0
  const personal = (await replica.db.personal.get(replica.actor.id))?.doc
  return { tracker, issue, issues, personal, nextNumber: Math.max(lastNumber, tracker.reservedNumber) + 1 }
}
