import { expect, test } from 'vitest'
import { LOCAL_PERSON } from '../../model/person.ts'
import { mapImport } from '../map-import.ts'
import { previewImport } from '../preview-import.ts'
import { encode, imported, readFiles } from '../testing/import-files.ts'

const ROWS = [
  ['Task', 'Notes', 'Status', 'Owner', 'Created', 'Cost', 'Paid'],
  ['Fix the café door', 'Hinge, "left";\nthen oil', 'Open', 'Lee, Ann', '2026-01-20', '1200.5', 'Yes'],
  ['Sweep', '', 'Done', 'Bo', '2026-02-03', '8', ''],
  ['Sweep', 'Again', 'Open', 'Bo', '2026-02-03', '', ''],
]
const quote = (cell) => (/[",;\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)
const write = (rows, separator = ',') => rows.map((row) => `${row.map(quote).join(separator)}\n`).join('')
const CLEAN = write(ROWS)
const dated = (first, second) => CLEAN.replace('2026-01-20', first).replaceAll('2026-02-03', second)

test('columns are told by their names, and the rest become typed fields', async () => {
  const { format, issues, warnings } = await imported(CLEAN)
  expect([format, warnings]).toEqual(['Spreadsheet CSV', []])
  expect(issues).toMatchObject([
    {
      number: 1,
      body: ROWS[1][1],
      assignees: ['Lee, Ann'],
      createdAt: '2026-01-20T10:00:00.000Z',
      fields: { Cost: 1200.5, Paid: true },
    },
    { number: 2, title: 'Sweep', status: 'Done' },
    { number: 3, title: 'Sweep', state: 'open' },
  ])
})

test.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${write(ROWS, '\t')}`, 'utf16le')],
  ['a code page', encode(CLEAN, 'windows-1252')],
  ['semicolons and decimal commas', write(ROWS, ';').replace('1200.5', '1.200,50')],
  ['a declared separator', `sep=|\n${write(ROWS, '|')}`],
  ['spaces after separators', write(ROWS, ', ')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['mixed line ends and no last one', CLEAN.replace('\n', '\r\n').trimEnd()],
  ['headers in capitals, with spaces', CLEAN.replace('Task,Notes', ' TASK , NOTES')],
  ['a title and details above', `Tasks, 2026\nExported by,Bo\nStatus,All\n\n${CLEAN}`],
  ['names of groups above', `What,,,Who,,Money,\n${CLEAN}`],
  [
    'a row of units and a total',
    write([ROWS[0], ['', '', '', '', '', '€', ''], ...ROWS.slice(1), ['Total', '', '', '', '', '1208.5']]),
  ],
  ['empty rows', `${CLEAN.replace('Sweep', ' \n,,,\nSweep')},,,,,,\n\n`],
  ['short rows', CLEAN.replace(/,+\n/g, '\n')],
  ['an empty last column', write(ROWS.map((row) => [...row, '']))],
  ['a repeated column', write(ROWS.map((row) => [...row, row[0]]))],
  ['columns in reverse', write(ROWS.map((row) => row.toReversed()))],
  ['the header again, where files were joined', write(ROWS.toSpliced(2, 0, ROWS[0]))],
  ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ['a keyword typed loosely', CLEAN.replace('Open', 'Ｏｐｅｎ.')],
  ['grouped digits', CLEAN.replace('1200.5', '"1,200.50"')],
  ['day first', dated('20/01/2026', '03/02/2026')],
  ['month first', dated('1/20/26', '2/3/26')],
  ['serial dates', dated('46042', '46056')],
])('saved with %s, it gives the same issues and adds none twice', async (_, content) => {
  const clean = await imported(CLEAN)
  expect((await imported(content)).issues).toEqual(clean.issues)
  expect(clean.tracker.plan(mapImport(await readFiles(content)))).toEqual([])
})

test.each([
  ['an open quote', `${CLEAN}"Cut`, 'line 6 opens a quote'],
  ['a stray quote', `${CLEAN}"A "b" c",d\n`, 'line 6 has a stray quote'],
  ['too many cells', `${CLEAN}a,b,c,d,e,f,g,h\n`, 'Line 6 has 8 cells, but the header has 7'],
])('refuses %s, with the line', async (_, content, message) => {
  await expect(readFiles(content)).rejects.toThrow(message)
})

test('the order of day and month comes from the whole file, or is asked for', async () => {
  const reading = await readFiles(dated('01/02/2026', '03/02/2026'))
  expect(mapImport(reading).questions).toMatchObject([
    {
      option: 'dateOrder',
      message: expect.stringContaining('“01/02/2026” (line 2)'),
      answers: [
        { value: 'dmy', example: '1 February 2026' },
        { value: 'mdy', example: '2 January 2026' },
      ],
    },
  ])
  const answered = mapImport(reading, { dateOrder: 'mdy' })
  expect([answered.questions, answered.issues[0].createdAt]).toEqual([[], Date.UTC(2026, 0, 2, 10)])

  expect((await imported('Title,Created,Updated\nOne,01/05/2026,02/03/2026\n')).dateOrder).toBe('mdy')
  await expect(imported(dated('20/01/2026', '01/20/2026'))).rejects.toThrow('more than one order')
})

test('a value that does not fit is kept in the description, and one that is unsure stays text', async () => {
  const { issues, warnings } = await imported('Title,Due,Price\nOne,2026-01-02,1.200\nTwo,soon,80\n')
  expect(issues).toMatchObject([{ fields: { Price: '1.200' } }, { dueOn: null, body: '**Due:** soon' }])
  expect(warnings).toContainEqual(expect.stringContaining('“soon” (line 3) is not a date'))
})

test('a date of closing closes its row, unless the status is plainly open', async () => {
  const states = async (text) => (await imported(text)).issues.map(({ state }) => state).join()
  const rows = 'a,Sprint 1,2024-01-02\nb,Sprint 1,\nc,To do,2024-01-02\n'
  expect(await states(`Title,Status,Closed\n${rows}`)).toBe('closed,open,open')
  expect(await states(`Name,Section/Column,Completed At\n${rows}`)).toBe('closed,open,closed')
  expect(await states('#,Tracker,Subject,Status,Closed\n1,Bug,a,Rework,2024-01-02\n2,Bug,b,Rework,\n')).toBe(
    'open,open',
  )
})

test.each([
  ['Closed - duplicate', 'cancelled'],
  ['Closed (fixed)', 'done'],
  ['Resolved - No action', 'done'],
  ['Not a bug', 'cancelled'],
  ['Cannot reproduce', 'cancelled'],
  ['Open - duplicate', 'todo'],
  ['Fixed - awaiting QA', 'todo'],
])('the status “%s” is %s', async (status, category) => {
  expect((await imported(`Title,Status\na,${status}\n`)).statuses[0].mapping.category).toBe(category)
})

test.each([
  ['Name,Email,Issue description\nAnn Lee,a@b.c,Gate creaks\n', 'Gate creaks', 'Issue description'],
  ['Name,Email,What is wrong?\nAnn Lee,a@b.c,The gate creaks\n', 'The gate creaks', 'What is wrong?'],
  ['ID,Module,Description\n1,Front yard,Gate creaks\n', 'Gate creaks', 'Description'],
  ['Feature,Description\nGate,"It creaks.\nOil it."\n', 'Gate', 'Feature'],
  ['Name,Notes\nAnn Lee,Called\n', 'Ann Lee', 'Name'],
])('a title that is guessed comes with a warning: %j', async (text, title, column) => {
  const { issues, warnings } = await imported(text)
  expect(issues[0].title).toBe(title)
  expect(warnings).toContainEqual(expect.stringContaining(`titles come from “${column}”`))
})

test('a bug log keeps its numbers, and is not closed before it was raised', async () => {
  const { issues } = await imported(
    'Bug No.,Title,Date Raised,Date Fixed\n101,a,2024-01-02 15:00,2024-01-02\n',
  )
  const time = '2024-01-02T15:00:00.000Z'
  expect(issues).toMatchObject([{ number: 101, createdAt: time, closedAt: time }])
})

test('days with no year and priorities in digits stay fields, with a warning', async () => {
  const text = 'Title,Status,Due,Priority\na,Open,14-Mar,1\nb,Open,2-Apr,4\n'
  const { issues, warnings } = await imported(text)
  expect(issues[0].fields).toEqual({ Due: '14-Mar', Priority: 1 })
  expect(warnings.slice(0, 2)).toEqual([
    expect.stringContaining('“14-Mar”'),
    expect.stringContaining('which end is urgent'),
  ])
  const mapped = await imported(text, { columns: { Priority: { to: 'priority' } } })
  expect(mapped.issues.map(({ priority }) => priority)).toEqual(['urgent', 'low'])
})

test('where the dates are in two orders, each answer shows one that it reads', async () => {
  const [{ answers }] = mapImport(await readFiles(dated('13/01/2026', '01/14/2026'))).questions
  expect(answers.map(({ example }) => example)).toEqual(['13 January 2026', '14 January 2026'])
})

test('columns with unknown names are told by their values', async () => {
  const { issues, warnings } = await imported('Mikä,Tunnus,Vaihe\nGate,AB-4,Done\nDoor,AB-9,Doing\n')
  expect(issues).toMatchObject([
    { number: 4, title: 'Gate', state: 'closed' },
    { number: 9, status: 'Doing' },
  ])
  expect(warnings).toContainEqual(expect.stringContaining('titles come from “Mikä”'))
})

test('rows with one id and no title are all kept', async () => {
  expect((await imported('ID,Title,Notes\n1,,a\n1,,b\n')).issues).toHaveLength(2)
})

test('options change columns, statuses and people, and the preview shows them', async () => {
  const options = {
    columns: { Notes: { to: 'skip' }, Cost: { to: 'field', type: 'choice' }, Paid: { to: 'labels' } },
    statuses: { Open: { name: 'Inbox', category: 'backlog' }, Done: { name: 'todo', category: 'done' } },
    people: { Bo: LOCAL_PERSON.id },
  }
  const { issues, tracker } = await imported(CLEAN, options)
  expect(issues).toMatchObject([
    { body: '', labels: ['Yes'], fields: { Cost: '1200.5' }, status: 'Inbox' },
    { status: 'Todo', assignees: ['You'] },
    {},
  ])
  const preview = previewImport(mapImport(await readFiles(CLEAN), options, tracker.settings()), '', new Map())
  expect(structuredClone(preview)).toMatchObject({
    open: 3,
    rows: [{ number: 1, status: { name: 'Inbox' } }, {}, {}],
    people: [{ name: 'Bo', count: 2, memberId: LOCAL_PERSON.id }, { memberId: null }],
    statuses: [{ name: 'Open', count: 2, isNew: false }, {}],
  })
})

test('a newer sheet adds its new rows to the same fields, and another sheet’s row 1 is another issue', async () => {
  const { tracker } = await imported('ID,Title,Size\n1,One,S\n2,Two,S\n')
  const newer = await imported('ID,Title,Size\n1,One,L\n3,Three,XL\n', {}, tracker)
  expect(newer.issues.map(({ fields }) => fields.Size)).toEqual(['S', 'S', 'XL'])
  expect(tracker.settings().fields).toMatchObject([{ type: 'choice' }])
  expect((await imported('ID,Title\n1,Other\n', {}, tracker)).issues[3]).toMatchObject({
    number: 4,
    title: 'Other',
  })
})

const REDMINE = '#,Tracker,Subject,Created'
test.each([
  ['a namesake put above', 'Title,Notes', 'Crash,start', 'Crash,exit\nCrash,start', 2],
  ['a twin with another owner', 'Title,Owner', 'Sweep,Bo', 'Sweep,Al\nSweep,Bo', 2],
  ['a row with a new owner', 'Title,Owner', 'Sweep,Bo', 'Sweep,Al', 1],
  ['a namesake of another day', 'Title,Created', 'Crash,2024-01-02', 'Crash,2025-06-07', 2],
  ['titles that differ in signs', 'Title,Notes', 'C++,x', 'C#,x', 2],
  ['titles that are only pictures', 'Title,Notes', '🎉,x', '🐛,x', 2],
  ['rows with no title', 'ID,Title,Notes', '1,,a', '1,,b', 2],
  ['another site’s number', REDMINE, '1,Bug,Web,2024-01-02 10:00', '1,Bug,Shop,2019-01-02 10:00', 2],
  ['a new title, in another zone', REDMINE, '1,Bug,Web,2024-01-02 23:07', '1,Bug,Site,2024-01-03 01:07', 1],
  ['another sheet’s key', 'ID,Title', 'T-1,Paint', 'T-1,Invoice', 2],
  ['another sheet of the same day', 'ID,Title,Created', '1,Paint,2024-01-02', '1,Invoice,2024-01-02', 2],
  ['a typo put right', 'ID,Title', '1,Login brokn', '1,Login broken', 1],
  ['a title one letter apart', 'ID,Title', '1,Test plan A', '1,Test plan B', 2],
])('a second import tells %s', async (_, header, first, second, count) => {
  const files = [first, second].map((rows) => `${header}\n${rows}\n`)
  const { tracker } = await imported(files[0])
  const { issues } = await imported(files[1], {}, tracker)
  const distinct = new Set(
    issues.map((issue) => [issue.title, issue.body, issue.assignees, issue.createdAt].join()),
  )
  expect([issues.length, distinct.size]).toEqual([count, count])
  for (const file of files) expect(tracker.plan(mapImport(await readFiles(file)))).toEqual([])
  if (count > 1) expect((await imported(files)).issues).toHaveLength(count)
})

test('a tracker knows its own issues in a CSV file, by number and either title or time', async () => {
  const { tracker } = await imported(
    'Issue key,Summary,Created\nA-1,One,2026-01-02 03:04:05\nA-2,Two,2026-01-03\n',
  )
  const csv = 'Number,Title,Created\n1,Renamed,2026-01-02 03:04:05\n2,Two,2026-01-03 00:00:00\n'
  expect(tracker.plan(mapImport(await readFiles(csv)))).toEqual([])
})

test('a renumbering is told by the old keys', async () => {
  const data = mapImport(await readFiles('Key,Title\nA-1,One\nA-2,Two\nB-1,Three\n'))
  expect(previewImport(data, '', new Map()).warnings[0]).toContain('B-1 becomes #3')
})

test('a quoted name in a list is one name', async () => {
  const { issues } = await imported('Title,Labels,Assignees\nOne,"""a, b"", c","""Lee, Ann"""\n')
  expect(issues).toMatchObject([{ labels: ['a, b', 'c'], assignees: ['Lee, Ann'] }])
})

test.each([
  [
    'a bare quote between tabs',
    'Title\tNotes\n"Save" fails\t"a\n""b"" c"\n"Open\tx\n',
    ['"Save" fails', '"Open'],
  ],
  [
    'no header',
    'Login is broken,Open\nCart is slow,Done\nNo logo,Open\n',
    ['Login is broken', 'Cart is slow', 'No logo'],
  ],
  [
    'no header, and numbers',
    '1\tCLOSED\tLogin is broken\tbug\n2\tOPEN\tCart is slow\t\n',
    ['Login is broken', 'Cart is slow'],
  ],
  ['an issue named as a total', 'Title,Notes\nTotal,is off by 1\nSum,\nTotal,2 issues\n', ['Total', 'Sum']],
])('no row is lost to %s', async (_, content, titles) => {
  expect((await imported(content)).issues.map(({ title }) => title)).toEqual(titles)
})

test('a first row that may be an issue is named in a warning', async () => {
  const { warnings } = await imported('Login is broken,Ann\nCart is slow,Bo\n')
  expect(warnings[0]).toContain('“Login is broken, Ann” is read as the column names')
})
