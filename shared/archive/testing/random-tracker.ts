import { createRandom } from '../../../e2e/simulation/random.ts'
import { WRITERS } from '../../../e2e/simulation/writers.ts'
import { namedPerson } from '../../model/person.ts'
import { Problem } from '../../operations/problem.ts'
import { findDefinition } from '../../operations/registry.ts'
import { ADA, createBench } from './bench.ts'

/** What is not in a tracker, or leaves none. */
export const isOutside = (name) => /^personal\.|^tracker\.(create|purge)$/.test(name)

const WORDS = ['leaf', 'שלום', '葉', '🌱', '"quoted"', 'back\\slash', '\u2028', '#1', '=1+1']

/** The simulation's users, and the server, at work on one tracker. `applied` gains the names of what they did. */
export function randomTracker(seed, steps, applied) {
  const random = createRandom(seed)
  const bench = createBench({ newId: random.id })
  const people = [ADA, { id: random.id(), name: 'Bo' }, { id: random.id(), name: 'Cy' }]
  const word = () => `${random.pick(WORDS)}${random.below(1000)}`
  const someFile = () => bench.addFile(Uint8Array.from({ length: random.below(40) }, () => random.below(256)))
  const reporter = { id: namedPerson('Reporter'), name: 'Reporter' }
  const writers = {
    ...Object.fromEntries(Object.entries(WRITERS).filter(([name]) => !isOutside(name))),
    'issue.attach': { weight: 6, args: someFile },
    'conflict.resolve': { ...WRITERS['conflict.resolve'], weight: 3 },
    'member.join': { weight: 6, as: () => random.pick(people), args: () => ({ role: 'editor' }) },
    'member.rename': { weight: 1, as: () => ({ id: people[1].id, name: `Bo ${word()}` }), args: () => ({}) },
    'issue.report': {
      weight: 4,
      creates: true,
      as: () => reporter,
      args: () => ({ title: word(), body: word(), attachments: [someFile()] }),
    },
    'comment.answer': {
      weight: 4,
      as: () => reporter,
      args: () => ({ commentId: random.id(), body: word() }),
    },
  }

  let stale
  for (let step = 0; step < steps; step++) {
    const name = random.weighted(writers)
    const { args: write, as, creates } = writers[name]
    const issues = bench.issues().filter(({ purged }) => !purged)
    const conflicted = name === 'conflict.resolve' && issues.find(({ conflicts }) => conflicts.length > 0)
    // Edits of a copy that is out of date make conflicts.
    const issue = conflicted || (stale && random.chance(40) ? stale : random.pick(issues))
    if (random.chance(5)) stale = issue
    const screen = { random, word, tracker: bench.tracker(), issue, issues, nextNumber: bench.nextNumber() }
    const isOnIssue = findDefinition(name).scope === 'issue'
    const args = (creates || issue || !isOnIssue) && write(screen)
    if (!args) continue
    const on = isOnIssue && { issueId: creates ? random.id() : issue.id }
    try {
      bench.run({ name, args, ...on }, as?.() ?? (random.chance(60) ? ADA : random.pick(people)), Boolean(as))
      applied.add(name)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
    }
  }
  return bench
}
