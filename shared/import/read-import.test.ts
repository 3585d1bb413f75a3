import { gzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { checkSize } from './import-limits.ts'
import { mapImport } from './map-import.ts'
import { readImport } from './read-import.ts'
import { comment, inChunks, issue, read } from './testing/github-files.ts'

vi.mock('../limits.ts', async (original) => {
  const { LIMITS } = await original()
  return { LIMITS: { ...LIMITS, importBytes: 2 ** 20 } }
})

const records = [issue(1, { title: 'Café 😀 {"]', body: 'C:\\' }), issue(2)]
const [one, two] = records.map((record) => JSON.stringify(record))
const lines = `${one}\n${two}\n`
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['JSON Lines', lines],
  ['indented JSON with Windows line ends', JSON.stringify(records, null, 2).replaceAll('\n', '\r\n')],
  ['pages end to end', `[${one}][][${two}]`],
  ['numbers written as text', lines.replace('"number":2', '"number":"2"')],
  ['an array of pages', `[[${one}],[${two}]]`],
  ['a search result', `{"incomplete_results":false,"items":[${one},${two}]}`],
  ['joined files with byte-order marks', `\uFEFF[${one}]\uFEFF[${two}]`],
  ['UTF-16', utf16(`\uFEFF${lines}`)],
  ['big-endian UTF-16 without a mark', utf16(lines).swap16()],
  ['gzipped UTF-16', gzipSync(utf16(`\uFEFF${lines}`))],
  ['joined gzip files', Buffer.concat([gzipSync(one), gzipSync(two)])],
])('reads %s, wherever its chunks end', async (_, content) => {
  const expected = await read(records)
  expect(expected.issues.map(({ title }) => title)).toEqual(['Café 😀 {"]', 'Issue 2'])
  for (const size of [1, 7, 10_000]) {
    expect(
      mapImport(await readImport([{ name: 'any', bytes: inChunks(Buffer.from(content), size) }])),
    ).toEqual(expected)
  }
})

test.each([
  ['a cut record', `${one}\n${two.slice(0, 40)}`, 'Record 2, on line 2, never ends'],
  ['a cut array', `[${one},\n`, 'line 2 without a closing'],
  ['a cut line', `${one.slice(0, 20)}\n${two}`, 'Line 1 ends in the middle'],
  ['broken JSON', `${one}\n\n{"number": }`, 'Record 2, on line 3, is not valid JSON'],
  [
    'a wrong member',
    [issue(1), issue(2, { title: 7 })],
    'Record 2, on line 1, has a missing or wrong “title”',
  ],
  ['an impossible date', [issue(1, { created_at: '2026-02-30T00:00:00Z' })], 'not “2026-02-30'],
  [
    'an API error',
    `[${one}]{"message":"Rate limit","documentation_url":""}`,
    'in place of issues: “Rate limit”',
  ],
  [
    'a stray byte in UTF-8',
    Buffer.concat([Buffer.from(lines), Buffer.from('{"title":"Café"}', 'latin1')]),
    'Line 3 is not valid UTF-8',
  ],
  ['cut gzip', gzipSync(lines).subarray(0, -4), 'gzip data ends too early'],
  ['a wrong checksum', gzipSync(lines).fill(1, gzipSync(lines).length - 8), 'gzip data is damaged'],
  ['too much after unpacking', gzipSync(' '.repeat(2 ** 21)), '1 MB after unpacking'],
  ['a ZIP archive', 'PK\x03\x04', 'ZIP archive'],
  ['a header alone', 'Title,State', 'holds no issues'],
  ['prose', 'Dear reader\nThis is no table', 'neither JSON nor a table'],
  ['a sign-in page', '<!DOCTYPE html><p>Sign in', 'It is HTML'],
  ['other JSON', '{"cards":[]}', 'is not a GitHub issue'],
  ['an empty file', '', 'holds no issues'],
])('refuses %s, and names the cause', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message)
})

test('files join in any order, and what is left out is counted', async () => {
  const renamed = issue(1, { title: 'Renamed', updated_at: '2026-06-01T00:00:00Z', pull_request: null })
  const issues = [issue(1), renamed, issue(1), issue(2, { pull_request: {} })]
  const comments = [comment(5, 1), comment(4, 1), comment(4, 1), comment(6, 2), comment(7, 99)]
  const data = await read(comments, issues)
  expect(await read(issues, comments)).toEqual(data)
  expect(data.issues).toMatchObject([{ title: 'Renamed', comments: [{ key: '4' }, { key: '5' }] }])
  expect(Object.fromEntries(data.skipped.map(({ reason, count }) => [reason, count]))).toEqual({
    'pull requests': 1,
    'comments on pull requests': 1,
    'comments whose issue is not in these files': 1,
    'repeated comments': 1,
    'repeated entries': 2,
  })
})

test('comments follow a repository to its new owner, but not to another repository', async () => {
  const comments = [comment(1, 1, { repository: 'before/app' }), comment(2, 1, { repository: 'acme/site' })]
  const { issues, warnings } = await read([issue(1, { comments: 3 })], comments)
  expect(issues[0].comments).toMatchObject([{ key: '1' }])
  expect(warnings).toEqual([
    expect.stringContaining('lack 2 comments'),
    expect.stringContaining('another owner'),
  ])
})

test('the gh command’s export gives the same issue as the API’s', async () => {
  const rest = await read([issue(1, { state: 'closed', state_reason: 'not_planned' }), comment(2, 1)])
  const url = 'https://github.com/acme/app/issues/1'
  const { created_at: createdAt, title } = issue(1)
  const comments = [
    {
      url: `${url}#issuecomment-2`,
      author: { login: 'helper' },
      body: 'Comment 2',
      createdAt: comment(2, 1).created_at,
    },
  ]
  const state = { state: 'CLOSED', stateReason: 'NOT_PLANNED' }
  const cli = await read([
    {
      url,
      number: 1,
      title,
      author: { login: 'reporter' },
      createdAt,
      updatedAt: createdAt,
      comments,
      ...state,
    },
  ])
  expect(cli.format).toBe('GitHub CLI')
  expect(cli.issues).toEqual(rest.issues)
})

test('a gzip that unpacks past the limit is refused before it is read, and is unpacked no further', async () => {
  const member = gzipSync(' '.repeat(2 ** 18))
  let taken = 0
  async function* open() {
    for (taken = 0; taken < 100; taken++) yield member
  }
  await expect(checkSize([{ name: 'big', size: 100 * member.length, open }])).rejects.toThrow(
    '“big” cannot be imported. One import can hold 1 MB after unpacking.',
  )
  expect(taken).toBeLessThan(5)
})
