import { createHash, randomUUID } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { fileId } from '../../files/file-id.ts'
import { mapImport } from '../../import/map-import.ts'
import { heldIssue } from '../../import/place-issues.ts'
import { planImport } from '../../import/plan-import.ts'
import { readImport } from '../../import/read-import.ts'
import { defaultStatuses } from '../../model/tracker.ts'
import { applyOperation } from '../../operations/apply-operation.ts'
import { toOperation } from '../../operations/intent.ts'
import { emptyReport } from '../export-report.ts'
import { writeArchive } from '../write-archive.ts'

export const ADA = { id: '00000000-0000-4000-9000-00000000000a', name: 'Ada' }

/** A tracker in memory that runs the real operations, and grants numbers as the server does. */
export function createBench({
  owner = ADA,
  newId = randomUUID,
  statuses = defaultStatuses(newId),
  name = 'Garden',
} = {}) {
  const trackerId = newId()
  const docs = new Map()
  const contents = new Map()
  let clock = 1e12

  const bench = {
    contents,
    tracker: () => docs.get(trackerId),
    issues: () =>
      [...docs.values()].filter(({ kind }) => kind === 'issue').sort((a, b) => a.number - b.number),
    nextNumber: () => Math.max(bench.tracker().reservedNumber, bench.issues().at(-1)?.number ?? 0) + 1,
    run(intent, actor = owner, trusted = false) {
      const operation = toOperation({ trackerId, ...intent }, { id: newId(), at: ++clock, actorId: actor.id })
      const isFree = (number) => number && !bench.issues().some((issue) => issue.number === number)
      const doc = applyOperation(operation, {
        actor,
        trusted,
        root: docs.get(trackerId),
        issue: docs.get(intent.issueId),
        claimNumber: (wanted) => (isFree(wanted) ? wanted : bench.nextNumber()),
        parentOf: (id) => docs.get(id)?.parentId,
      })
      docs.set(doc.id, doc)
      return doc
    },
    addIssue: (args) =>
      bench.run({
        name: 'issue.create',
        issueId: newId(),
        args: { number: bench.nextNumber(), title: 'Weed', ...args },
      }),
    addFile(content) {
      const id = fileId(newId(), createHash('sha256').update(content).digest('hex'))
      contents.set(id, content)
      return { id, name: 'leaf.bin', type: 'application/octet-stream', bytes: content.length }
    },
    async *records() {
      yield { type: 'tracker', tracker: bench.tracker() }
      for (const issue of bench.issues()) yield { type: 'issue', issue }
    },
    async export(report = emptyReport(), records = bench.records()) {
      const loadFile = async ({ id }) => contents.get(id) ?? 'It is nowhere.'
      return joined(writeArchive({ records, loadFile, exportedAt: clock }, report))
    },
    held: () => new Map(bench.issues().map(heldIssue)),
    plan: (reading, options = {}) =>
      [...planImport(mapImport(reading, options, bench.tracker()), bench.tracker(), bench.held(), 1)].flatMap(
        ({ intents }) => intents,
      ),
    import(reading, options = {}) {
      for (const intent of bench.plan(reading, options)) bench.run(intent)
      return bench
    },
  }
  bench.run({ name: 'tracker.create', args: { name, statuses } })
  return bench
}

/** A new tracker that is ready for the archive, as the app and the command make it. */
export function benchFor(reading, owner = ADA) {
  return createBench({ owner, ...mapImport(reading).original })
}

export async function joined(texts) {
  let whole = ''
  for await (const text of texts) whole += text
  return whole
}

export async function* bytesOf(content) {
  yield Buffer.from(content)
}

export const read = (text) => readImport([{ name: 'export', bytes: bytesOf(gzipSync(text)) }])
