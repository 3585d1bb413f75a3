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
      createdAt: '2026-01-20T00:00:00.000Z',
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
  expect([answered.questions, answered.issues[0].createdAt]).toEqual([[], Date.UTC(2026, 0, 2)])

  expect((await imported('Title,Created,Updated\nOne,01/05/2026,02/03/2026\n')).dateOrder).toBe('mdy')
  await expect(imported(dated('20/01/2026', '01/20/2026'))).rejects.toThrow('more than one order')
})

test('a value that does not fit is kept in the description, and one that is unsure stays text', async () => {
  const { issues, warnings } = await imported('Title,Due,Price\nOne,2026-01-02,1.200\nTwo,soon,80\n')
  expect(issues).toMatchObject([{ fields: { Price: '1.200' } }, { dueOn: null, body: '**Due:** soon' }])
  expect(warnings).toContainEqual(expect.stringContaining('“soon” (line 3) is not a date'))
})

test('columns with unknown names are told by their values', async () => {
  const { issues, warnings } = await imported('Mikä,Tunnus,Vaihe\nGate,AB-4,Done\nDoor,AB-9,Doing\n')
  expect(issues).toMatchObject([
    { number: 4, title: 'Gate', state: 'closed' },
    { number: 9, status: 'Doing' },
  ])
  expect(warnings[0]).toContain('titles come from “Mikä”')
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
