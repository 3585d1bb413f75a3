import { toApiComment, toApiIssue } from '../../rest/to-api.ts'
import { mapImport } from '../map-import.ts'
import { readImport } from '../read-import.ts'
import { inChunks } from './github-files.ts'
import { memoryTracker } from './memory-tracker.ts'

/** Each content is bytes, text, or a value to write as JSON. */
export function readFiles(contents, options) {
  const bytesOf = (content) =>
    Buffer.from(typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content))
  const files = [contents]
    .flat()
    .map((content) => ({ name: 'export', bytes: inChunks(bytesOf(content), 1000) }))
  return readImport(files, options)
}

/** Imports one file or several, and gives the tracker's issues by number, as the REST API spells them. */
export async function imported(contents, options = {}, tracker = memoryTracker()) {
  const data = mapImport(await readFiles(contents, options), options, tracker.settings())
  tracker.runImport(data)
  const settings = tracker.settings()
  const numberOf = (id) => tracker.issues().find((issue) => issue.id === id)?.number
  const issues = tracker.issues().map((issue) => {
    const { id: _, parentId, links, ...rest } = toApiIssue(issue, settings)
    return {
      ...rest,
      parent: numberOf(parentId),
      links: links.map(({ type, issueId }) => `${type} ${numberOf(issueId)}`),
      comments: issue.comments
        .map((comment) => toApiComment(comment, settings))
        .map(({ author, createdAt, body }) => [author, createdAt, body]),
    }
  })
  return { ...data, issues, tracker }
}

/** Node decodes code pages but does not encode them. */
export function encode(text, encoding) {
  const isWide = !/^(windows|mac)/.test(encoding)
  const bytesOf = new Map()
  const decoder = new TextDecoder(encoding)
  for (let first = isWide ? 0xfe : 0xff; first >= 0x80; first--) {
    for (let second = 0x40; second <= (isWide ? 0xfe : 0x40); second++) {
      const bytes = isWide ? [first, second] : [first]
      bytesOf.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes)
    }
  }
  return Buffer.from(
    Array.from(text, (char) => (char < '\x80' ? char.charCodeAt(0) : bytesOf.get(char))).flat(),
  )
}
