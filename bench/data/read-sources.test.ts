import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { readSources } from './read-sources.ts'

const issue = JSON.stringify({ url: 'one', title: 'Leak', state: 'open', labels: [] })
const comment = JSON.stringify({ issue_url: 'one', body: 'Still there' })

async function read(content) {
  const folder = await mkdtemp(join(tmpdir(), 'cairn-sources-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const file = join(folder, 'issues.jsonl')
  await writeFile(file, content)
  return readSources([file])
}

test.each([
  ['gzipped', gzipSync(`${comment}\n${issue}\n`)],
  ['with a byte-order mark and CRLF', `\uFEFF${issue}\r\n${comment}\r\n`],
])('reads a file that is %s', async (_, content) => {
  expect(await read(content)).toMatchObject([{ title: 'Leak', comments: [{ body: 'Still there' }] }])
})

test.each([
  ['cut short', gzipSync(issue).subarray(0, 30), /issues\.jsonl could not be read: unexpected end/],
  ['an array', `[${issue}]`, /Line 1 of .*issues\.jsonl .* one on each line/],
])('names a file that is %s', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message)
})
