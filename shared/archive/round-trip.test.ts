import { expect, test } from 'vitest'
import { findTerm } from '../model/term.ts'
import { DEFINITIONS } from '../operations/registry.ts'
import { TERM_KINDS } from '../operations/tracker/term-kinds.ts'
import { archivedFiles } from './read-archive.ts'
import { ADA, benchFor, bytesOf, read } from './testing/bench.ts'
import { isOutside, randomTracker } from './testing/random-tracker.ts'

const SEEDS = Number(process.env.ARCHIVE_SEEDS ?? 30)
const STEPS = 400
const LISTS = Object.values(TERM_KINDS).map(({ list }) => list)

/**
 * Two trackers are equal when all of their records are, apart from these, as docs/export.md lists them:
 * 1. Access: members and the public form. Everyone but the importer's own account is a name.
 * 2. The marks that say that an issue or a comment was imported.
 * 3. The tracker's own id, age, former names and place in the trash.
 * 4. What no screen shows: a term that gave way to another is that other, and an erased issue is its id and number.
 */
function comparable(bench) {
  const { id, createdAt, formerNames, deletedAt, members, takesReports, reservedNumber, ...settings } =
    bench.tracker()
  const terms = LISTS.flatMap((list) => settings[list])
  for (const list of LISTS) settings[list] = settings[list].filter(({ replacedBy }) => !replacedBy)

  const issues = bench.issues().map(({ source, parentId, comments, ...issue }) =>
    issue.purged
      ? { id: issue.id, number: issue.number, purged: true }
      : {
          ...issue,
          source: source ?? { tool: 'Cairn', key: `#${issue.number}` },
          parentId: parentId ?? null,
          comments: comments.map(({ imported, ...comment }) => comment),
        },
  )
  // The number for the next issue stands in for the reserved one, which is only a floor for it.
  return JSON.parse(JSON.stringify({ settings, issues, next: bench.nextNumber() }), (_, value) => {
    const member = members.find(({ id }) => id === value && id !== ADA.id)
    return member ? `name:${member.name}` : (findTerm(terms, value)?.id ?? value)
  })
}

test('export then import gives an equal tracker, whatever was done to it and wherever it was interrupted', async () => {
  const applied = new Set()
  let conflicts = 0
  for (let seed = 1; seed <= SEEDS; seed++) {
    const original = randomTracker(seed, STEPS, applied)
    const text = await original.export()
    const reading = await read(text)

    const copy = benchFor(reading)
    const intents = copy.plan(reading)
    for (const intent of intents.slice(0, (seed * 7) % intents.length)) copy.run(intent)
    copy.import(reading)
    expect(comparable(copy), `seed ${seed}`).toEqual(comparable(original))
    expect(copy.tracker().members).toEqual([{ ...ADA, role: 'owner' }])
    expect(copy.tracker().takesReports).toBeUndefined()

    for await (const { id, content } of archivedFiles(bytesOf(text))) copy.contents.set(id, content)
    for (const { id } of original.issues().flatMap(({ attachments = [] }) => attachments))
      expect(copy.contents.get(id), `seed ${seed}`).toEqual(original.contents.get(id))

    expect(copy.plan(reading), `seed ${seed}, again`).toEqual([])
    const intoOriginal = original.plan(reading).filter(({ name }) => name !== 'tracker.reserve-numbers')
    expect(intoOriginal, `seed ${seed}, into its original`).toEqual([])
    conflicts += original.issues().flatMap((issue) => issue.conflicts).length
  }
  expect(
    DEFINITIONS.map(({ name }) => name).filter((name) => !applied.has(name) && !isOutside(name)),
  ).toEqual([])
  expect(conflicts).toBeGreaterThan(SEEDS)
}, 600_000)

test('any tracker goes into any other with no operation refused, and twice adds nothing', async () => {
  for (let seed = 1; seed <= SEEDS / 3; seed++) {
    const [from, into] = [seed, -seed].map((each) => randomTracker(each, STEPS, new Set()))
    into.run({ name: 'member.join', args: { role: 'owner' } }, ADA, true)
    const before = into.issues()
    const reading = await read(await from.export())
    into.import(reading)

    expect(into.issues(), `seed ${seed}`).toEqual(expect.arrayContaining(before))
    for (const { id, title, closedAt } of from.issues().filter(({ purged }) => !purged))
      expect(
        into.issues().find((issue) => issue.id === id),
        `seed ${seed}`,
      ).toMatchObject({ title, closedAt })
    expect(into.plan(reading), `seed ${seed}, again`).toEqual([])
  }
}, 600_000)
