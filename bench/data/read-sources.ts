import { createReadStream } from 'node:fs'
import { open } from 'node:fs/promises'
import { pipeline, type Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import * as z from 'zod/mini'
import type { SourceComment, SourceIssue } from './source-issue.ts'

const user = z.nullish(z.object({ login: z.string() }))
const written = { body: z.nullish(z.string()), user }
const recordSchema = z.union([
  z.object({
    ...written,
    url: z.string(),
    title: z.string(),
    state: z.string(),
    labels: z.array(z.object({ name: z.string() })),
    assignees: z.nullish(z.array(user)),
    milestone: z.nullish(z.object({ title: z.string() })),
  }),
  z.object({ ...written, issue_url: z.string() }),
])

const clean = (text: string) => text.replaceAll('\0', '').toWellFormed()

/** Reads GitHub's REST records, one to a line, gzipped or not. Comments may come before their issues. */
export async function readSources(files: string[]): Promise<SourceIssue[]> {
  const issues: SourceIssue[] = []
  const discussions = new Map<string, SourceComment[]>()
  const commentsOn = (url: string) => discussions.get(url) ?? discussions.set(url, []).get(url) ?? []

  for (const file of files) {
    for await (const record of recordsIn(file)) {
      const text = { author: record.user?.login ?? 'ghost', body: clean(record.body ?? '') }
      if ('issue_url' in record) commentsOn(record.issue_url).push(text)
      else {
        issues.push({
          ...text,
          title: clean(record.title).replace(/\s+/g, ' ').trim() || 'Untitled',
          open: record.state === 'open',
          labels: record.labels.map(({ name }) => name),
          assignees: (record.assignees ?? []).flatMap((assignee) => assignee?.login ?? []),
          milestone: record.milestone?.title,
          comments: commentsOn(record.url),
        })
      }
    }
  }
  if (issues.length === 0) throw new Error(`There are no issues in ${files.join(' and ')}.`)
  return issues
}

async function* recordsIn(file: string) {
  let number = 0
  for await (const line of linesOf(file)) {
    number++
    // Trimming drops a byte-order mark too.
    const json = line.trim()
    if (!json) continue
    try {
      yield recordSchema.parse(JSON.parse(json))
    } catch {
      throw new Error(
        `Line ${number} of ${file} is not an issue or a comment from GitHub’s REST API. Put one on each line.`,
      )
    }
  }
}

async function unpack(file: string): Promise<Readable> {
  const handle = await open(file)
  const { buffer } = await handle.read(Buffer.alloc(2)).finally(() => handle.close())
  const bytes = createReadStream(file)
  return buffer.readUInt16BE() === 0x1f8b ? pipeline(bytes, createGunzip(), () => {}) : bytes
}

/** Not readline, which also breaks lines at U+2028, where JSON does not. */
async function* linesOf(file: string): AsyncGenerator<string> {
  let rest = ''
  try {
    for await (const chunk of (await unpack(file)).setEncoding('utf8')) {
      const lines = (rest + chunk).split('\n')
      rest = lines.pop() ?? ''
      yield* lines
    }
  } catch (cause) {
    throw new Error(`${file} could not be read: ${(cause as Error).message}.`, { cause })
  }
  yield rest
}
