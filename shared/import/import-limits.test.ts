import { expect, test } from 'vitest'
import { mapImport } from './map-import.ts'
import { readImport } from './read-import.ts'
import { imported, readFiles } from './testing/import-files.ts'

const MB = 2 ** 20

/** Reads a file of `megabytes` that repeats `piece`. Returns the refusal, and how many bytes were asked for. */
async function refusalOf(start, piece, megabytes) {
  const chunk = Buffer.from(piece.repeat(Math.ceil(65_536 / piece.length)))
  let taken = 0
  async function* bytes() {
    yield Buffer.from(start)
    for (; taken < megabytes * MB; taken += chunk.length) yield chunk
  }
  const outcome = await readImport([{ name: 'big', bytes: bytes() }]).catch((error) => error)
  return { message: outcome.message, taken }
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const WIDE = `Title,${times(1001, (n) => `Extra ${n}x`)}\nWeed,${times(1001, () => 'leaf')}`

test.each([
  ['rows', 'Title,Status\n', 'a,b\n', /can hold 300,000 rows/, 2],
  ['rows with Windows line ends', 'Title,Status\r\n', '"a",b\r\n', /can hold 300,000 rows/, 3],
  ['empty rows', 'Title,Status\n', ',\n', /can hold 2,000,000 empty rows/, 5],
  ['columns', 'Title', ',Column', /Line 1 has more than 10,000 columns/, 1],
  ['columns in a later row', 'Title,Status\n"a\nb",c\n', 'a,', /Line 4 has more than 10,000 columns/, 1],
  ['characters in a cell', 'Title,Status\na,"', 'b,\n', /line 2 has more than 10,000,000 characters/, 11],
])('a table with too many %s is refused as soon as the limit is passed', async (_, start, piece, why, mb) => {
  const { message, taken } = await refusalOf(start, piece, mb + 2)
  expect(message).toMatch(why)
  expect(taken).toBeLessThan(mb * MB)
})

test('separators and line ends inside quotes count towards no limit', async () => {
  const body = `"${'a, ""b""\n'.repeat(20_000)}"`
  const { issues } = await imported(`Title, Description\nA 5" disk, ${body}\nNext, ${body}\n`)
  expect(issues.map(({ title }) => title)).toEqual(['A 5" disk', 'Next'])
})

test('the limit on rows is for all files together', async () => {
  const large = Buffer.from(`Title,Status\n${'a\n'.repeat(299_000)}`)
  const small = `Title,Status\n${'a\n'.repeat(2000)}`
  const file = (content) => ({ name: 'part', bytes: [Buffer.from(content)] })
  await expect(readImport([file(small), file(large)])).rejects.toThrow('can hold 300,000 rows')
})

test('a JSON record with too many cards is refused before they are read', async () => {
  const board = `{"id":"b","lists":[],"cards":[${times(300_001, () => 0)}]}`
  await expect(readImport([{ name: 'board', bytes: [Buffer.from(board)] }])).rejects.toThrow(
    'can hold 300,000 rows',
  )
})

test.each([
  ['1,001 custom fields.*1,000', WIDE],
  [
    '10,100 labels.*10,000',
    `Title,Labels\n${times(101, (n) => `Weed,${times(100, (m) => `bed ${n} ${m}`).join(';')}\n`).join('')}`,
  ],
  ['501 statuses.*500', `Title,Status\n${times(501, (n) => `Weed,Stage ${n}\n`).join('')}`],
])('an import that would make %s is previewed, but writes nothing', async (why, text) => {
  expect(mapImport(await readFiles(text)).overLimit).toMatch(new RegExp(why))
  await expect(imported(text)).rejects.toThrow(new RegExp(why))
})

test('skipping a column brings an import under the limit', async () => {
  const options = { columns: { 'Extra 0x': { to: 'skip' } } }
  expect(mapImport(await readFiles(WIDE), options).overLimit).toBeUndefined()
})
