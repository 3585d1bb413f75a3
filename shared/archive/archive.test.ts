import { randomBytes, randomUUID } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { mapImport } from '../import/map-import.ts'
import { previewImport } from '../import/preview-import.ts'
import { readImport } from '../import/read-import.ts'
import { LIMITS } from '../limits.ts'
import { LOCAL_PERSON } from '../model/person.ts'
import { findTerm } from '../model/term.ts'
import { exportName } from './export-name.ts'
import { emptyReport } from './export-report.ts'
import { ADA, benchFor, bytesOf, createBench, read } from './testing/bench.ts'
import { writeArchive } from './write-archive.ts'

const BO = { id: randomUUID(), name: 'Bo' }
const color = '#123456'

const on = ({ id }, name, args) => ({ name, issueId: id, args })
const comment = (bench, issue, body) => bench.run(on(issue, 'comment.add', { commentId: randomUUID(), body }))
const previewOf = (reading) => previewImport(mapImport(reading), '', new Map())

async function sample() {
  const bench = createBench()
  bench.addIssue({ attachments: [bench.addFile(Buffer.from('green'))] })
  return bench.export()
}

test.each([
  ['a newer version', (text) => text.replace('"version":1', '"version":2'), /version 2.*Update Cairn/],
  [
    'a field that it would lose',
    (text) => text.replace('"title"', '"mood":1,"title"'),
    /Line 3 holds “issue.mood”/,
  ],
  ['a missing end', (text) => text.replace(/.*\n$/, ''), /ends after line 4.*cut short/],
  ['a cut in a line', (text) => text.slice(0, text.indexOf('Weed')), /Line 3 is damaged.*cut short/],
  ['a missing line', (text) => text.replace(/.*Weed.*\n/, ''), /Line 4 is damaged.*taken out/],
  ['two archives in one', (text) => text + text, /Line 6 .*one archive at a time/],
  ['a wrong value', (text) => text.replace('"none"', '"soon"'), /Line 3 is damaged.*\(issue\.priority\)/],
  ['an empty title', (text) => text.replace('Weed', ''), /Line 3 .*title cannot be empty/],
  ['other content', (text) => text.replace(btoa('green'), btoa('brown')), /Line 4 .*“leaf.bin” is not what/],
  [
    'an unknown status',
    (text) => text.replace(/"statusId":"[^"]+"/, `"statusId":"${BO.id}"`),
    /Line 3 .*#1: It has a status that the settings lack/,
  ],
  [
    'a status that replaces itself',
    (text) => text.replace(/"id":("[^"]+"),"name":"Todo"/, '$&,"replacedBy":$1'),
    /Line 2 .*“Todo” is replaced/,
  ],
])('an archive with %s is refused, with the place and the cause', async (_, damage, message) => {
  await expect(read(damage(await sample()))).rejects.toThrow(message)
})

test('a large attachment is written in small pieces, which make one line', async () => {
  const bench = createBench()
  const content = randomBytes(400_001)
  const file = bench.addFile(content)
  bench.addIssue({ attachments: [file] })
  const source = { records: bench.records(), loadFile: async () => content, exportedAt: 1 }
  const pieces = []
  for await (const piece of writeArchive(source, emptyReport())) pieces.push(piece)

  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(100_000)
  expect(JSON.parse(pieces.join('').split('\n')[3]).base64).toBe(content.toString('base64'))
  expect([...(await read(pieces.join(''))).archive.fileIds]).toEqual([file.id])
})

test('an archive is told from its content, packed or not, and is imported alone', async () => {
  const text = await sample()
  const file = (content) => ({ name: 'issues.csv', bytes: bytesOf(content) })
  const plain = await readImport([file(`\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`)])
  expect(previewOf(plain)).toMatchObject({ format: 'Cairn’s own export', issues: 1, warnings: [] })
  await expect(readImport([file(gzipSync(text).subarray(0, -20))])).rejects.toThrow(/cut short/)
  await expect(readImport([file('Title\nOne'), file(text)])).rejects.toThrow(/on its own/)
})

test('a file that cannot be had is named on the way out and on the way in, unless it was removed', async () => {
  const bench = createBench()
  const files = ['lost', 'spoilt', 'removed'].map((name) => ({ ...bench.addFile(Buffer.from(name)), name }))
  bench.run(on(bench.addIssue({ attachments: files }), 'issue.detach', { id: files[2].id }))
  bench.contents.clear()
  bench.contents.set(files[1].id, Buffer.from('<html>'))

  const report = emptyReport()
  const reading = await read(await bench.export(report))
  expect(report.missing).toMatchObject([
    { name: 'lost', place: '#1', reason: 'It is nowhere.' },
    { name: 'spoilt', reason: 'Its content is damaged.' },
  ])
  expect(previewOf(reading).warnings).toEqual([expect.stringContaining('“lost” in #1, “spoilt” in #1')])
})

test('the later copy of a record counts, and a granted number wins over a provisional one', async () => {
  const bench = createBench()
  const [early, first, second] = [bench.tracker(), bench.addIssue(), bench.addIssue({ title: 'Granted' })]
  const label = { id: randomUUID(), name: 'late', color }
  bench.run({ name: 'label.create', args: label })
  async function* records() {
    yield { type: 'tracker', tracker: early }
    yield { type: 'issue', issue: first }
    yield { type: 'tracker', tracker: bench.tracker() }
    yield { type: 'issue', issue: { ...first, number: 2, labelIds: [label.id] }, provisional: true }
    yield { type: 'issue', issue: second }
    yield { type: 'tracker', tracker: early }
  }
  const reading = await read(await bench.export(emptyReport(), records()))
  expect(benchFor(reading).import(reading).issues()).toMatchObject([
    { number: 2, title: 'Granted' },
    { number: 3, labelIds: [label.id], source: { key: '#2' } },
  ])
})

test('an issue too large for one push arrives whole, from wherever it was interrupted', async () => {
  const bench = createBench()
  let issue = bench.addIssue()
  for (const letter of 'abcdefghijkl') {
    const change = (base, length) => ({ base, value: letter.repeat(length) })
    issue = bench.run(
      on(issue, 'issue.edit', { title: change(issue.title, 9), body: change(issue.body, 400_000) }),
    )
    issue = comment(bench, issue, letter.repeat(100_000))
  }
  const reading = await read(await bench.export())
  const intents = benchFor(reading).plan(reading)
  expect(JSON.stringify(issue).length).toBeGreaterThan(LIMITS.pushBytes)
  expect(Math.max(...intents.map((intent) => JSON.stringify(intent).length))).toBeLessThan(
    LIMITS.pushBytes / 4,
  )

  for (const count of [3, intents.length - 4]) {
    const copy = benchFor(reading)
    for (const intent of copy.plan(reading).slice(0, count)) copy.run(intent)
    expect(copy.import(reading).issues()).toMatchObject([issue])
  }
})

test('a newer archive adds comments and their files, and brings back nothing that was changed or erased here', async () => {
  const bench = createBench()
  const issue = comment(bench, bench.addIssue(), 'hunter')
  const commentId = issue.comments[0].id
  bench.run(on(issue, 'comment.edit', { commentId, body: { base: 'hunter', value: 'hunter2' } }))
  bench.run(on(issue, 'issue.edit', { priority: { base: 'none', value: 'low' } }))
  const first = await read(await bench.export())
  const copy = benchFor(first).import(first)
  copy.run(on(issue, 'comment.purge', { commentId }))
  copy.run(on(issue, 'issue.edit', { title: { base: 'Weed', value: 'Mine' } }))

  const file = bench.addFile(Buffer.from('new'))
  bench.run(on(issue, 'issue.attach', file))
  comment(bench, issue, `[leaf](attachment:${file.id})`)
  copy.import(await read(await bench.export()))
  expect(copy.issues()).toMatchObject([
    { title: 'Mine', attachments: [file], comments: [{ purged: true }, {}] },
  ])
  expect(JSON.stringify(copy.issues())).not.toContain('hunter')
})

test('in another tracker, terms of one name are one, and statuses and people can be mapped', async () => {
  const [from, into] = [createBench(), createBench({ owner: BO })]
  const [there, here] = [from, into].map((bench) => {
    const [fieldId, choiceId] = [randomUUID(), randomUUID()]
    bench.run({ name: 'field.create', args: { id: fieldId, name: 'Soil', type: 'choice' } })
    bench.run({ name: 'choice.create', args: { id: choiceId, fieldId, name: 'Clay', color } })
    return { fieldId, choiceId }
  })
  const edit = { fields: { [there.fieldId]: { base: null, value: there.choiceId } } }
  from.run(on(from.addIssue(), 'issue.edit', edit))
  const reading = await read(await from.export())
  into.import(reading, { people: { Ada: BO.id }, statuses: { Todo: { name: 'Next', category: 'started' } } })

  const [issue] = into.issues()
  expect(issue).toMatchObject({
    author: BO.id,
    fields: { [here.fieldId]: here.choiceId },
    history: [{ field: `custom:${here.fieldId}`, to: here.choiceId }],
  })
  expect(findTerm(into.tracker().statuses, issue.statusId)).toMatchObject({
    name: 'Next',
    category: 'started',
  })
})

test.each([
  ['someone else’s work stays theirs', ADA, BO, 'name:Ada'],
  ['an account on another server is found by its name', ADA, { ...BO, name: 'ada' }, BO.id],
  ['the work of a device with no account becomes the importer’s', LOCAL_PERSON, BO, BO.id],
])('%s', async (_, exporter, importer, author) => {
  const bench = createBench({ owner: exporter })
  bench.addIssue()
  const reading = await read(await bench.export())
  expect(benchFor(reading, importer).import(reading).issues()).toMatchObject([{ author }])
})

test('a file’s name is safe whatever the tracker is called', () => {
  expect(exportName('../Café: 葉?', 'csv', 0)).toBe('café-葉-1970-01-01.csv')
  expect(exportName('🌱', 'archive', 0)).toBe('tracker-1970-01-01.cairn.jsonl.gz')
})
