import { randomUUID } from 'node:crypto'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { readImport } from '../../import/read-import.ts'
import { toApiIssue } from '../../rest/to-api.ts'
import { emptyReport, exportWarnings } from '../export-report.ts'
import { ADA, bytesOf, createBench, joined } from '../testing/bench.ts'
import { CELL_CHARS, safeCell } from './safe-cell.ts'
import { selectIssues } from './select-issues.ts'
import { writeCsv } from './write-csv.ts'

const FORMULAS = [
  '=1+1',
  '+1',
  '-1+1',
  '@SUM(A1)',
  '\tx',
  '\rx',
  '  =1',
  '\n=1',
  '\u3000＝1',
  '\u200B＋1',
  '－1',
  '＠a',
  "'=1",
]

function csvOf(bench, { filter = '', separator = 'comma' } = {}, report = emptyReport()) {
  const selection = { filter, me: ADA.id, now: 0, timeZoneOffsetMinutes: 0 }
  return joined(writeCsv(() => selectIssues(bench.records(), selection, report), separator, report))
}

function garden() {
  const bench = createBench()
  const term = (kind, args) => {
    const id = randomUUID()
    bench.run({ name: `${kind}.create`, args: { id, ...args } })
    return id
  }
  const parent = bench.addIssue({ title: 'Plan', statusId: bench.tracker().statuses[3].id })
  bench.addIssue({
    title: '=HYPERLINK("x")',
    body: '- one; "two"\n- 葉',
    priority: 'high',
    labelIds: ['bug', 'good first issue'].map((name) => term('label', { name, color: '#123456' })),
    assignees: [ADA.id, 'name:Elm'],
    milestoneId: term('milestone', { name: 'Spring' }),
    dueOn: '2030-02-03',
    parentId: parent.id,
    fields: {
      [term('field', { name: '+Depth', type: 'number' })]: '-2.5',
      [term('field', { name: 'Status', type: 'text' })]: '@home',
    },
  })
  return bench
}

test.each(FORMULAS)('%j is guarded', (text) => expect(safeCell(text).cell).toBe(`'${text}`))
test.each(['-5', '-2.5', 'a=b', "'tis", ''])('%j is left alone', (text) =>
  expect(safeCell(text).cell).toBe(text),
)

test('the file is as Excel wants it, with either separator', async () => {
  const bench = garden()
  expect(await csvOf(bench, { filter: 'is:open' })).toBe(
    "\uFEFFNumber,Title,Status,State,Priority,Labels,Assignees,Milestone,Due,Parent,Author,Created,Updated,Closed,Description,'+Depth,Status (field)\r\n" +
      `2,"'=HYPERLINK(""x"")",Todo,Open,High,"bug, good first issue","Ada, Elm",Spring,2030-02-03,1,Ada,2001-09-09 01:46:40,2001-09-09 01:46:40,,"'- one; ""two""\n- 葉",-2.5,'@home\r\n`,
  )
  const { data } = Papa.parse(await csvOf(bench, { separator: 'semicolon' }), { delimiter: ';' })
  expect(data[1].slice(-2)).toEqual(['-2,5', "'@home"])
})

test('the rows are those of the filter, in its order, with comments searched and the trash left out', async () => {
  const bench = createBench()
  const [one, two] = [bench.addIssue(), bench.addIssue({ title: 'Slugs' }), bench.addIssue({ body: 'slugs' })]
  bench.addIssue()
  bench.run({ name: 'comment.add', issueId: one.id, args: { commentId: randomUUID(), body: 'Slugs!' } })
  bench.run({ name: 'issue.delete', issueId: two.id, args: {} })
  expect((await csvOf(bench, { filter: 'slugs sort:number-asc' })).match(/^\d+/gm)).toEqual(['1', '3'])
})

test('a cell that Excel cannot hold is cut between characters, marked and reported', async () => {
  const bench = createBench()
  for (const body of ['x'.repeat(CELL_CHARS), `=${'🌱'.repeat(CELL_CHARS)}`, `=x${'🌱'.repeat(CELL_CHARS)}`])
    bench.addIssue({ body })
  const report = emptyReport()
  const { data } = Papa.parse(await csvOf(bench, {}, report), { header: true, skipEmptyLines: true })
  for (const { Description } of data.slice(0, 2)) {
    expect(Description.length).toBeLessThanOrEqual(CELL_CHARS)
    expect(Description).toMatch(/🌱… \[cut short\]$/u)
  }
  expect(exportWarnings(report)).toEqual([expect.stringContaining('2 issues is cut short: #3, #2.')])
})

test.each(['comma', 'semicolon'])('Cairn reads its own CSV back, with a %s', async (separator) => {
  const bench = garden()
  const copy = createBench()
  copy.import(await readImport([{ name: 'a.csv', bytes: bytesOf(await csvOf(bench, { separator })) }]))
  const shown = (each) =>
    each.issues().map((issue) => {
      const { id, source, parentId, fields, createdAt, updatedAt, closedAt, ...rest } = toApiIssue(
        issue,
        each.tracker(),
      )
      const times = [createdAt, updatedAt, closedAt].map((time) => time?.slice(0, 19))
      return { ...rest, times, hasParent: parentId !== null, values: Object.values(fields) }
    })
  expect(shown(copy)).toEqual(shown(bench))
})
