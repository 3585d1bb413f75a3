import { en } from 'zod/locales'
import * as z from 'zod/mini'
import { fromBase64, isContentOf } from '#shared/archive/file-content.ts'
import { splitLines } from '#shared/archive/read-lines.ts'
import { issueSchema, trackerSchema } from '#shared/archive/record-schemas.ts'
import { ImportError } from '#shared/import/import-error.ts'
import { UNSYNCED_WORK_FORMAT } from '#shared/import/sniff-own-file.ts'
import type { Bytes } from '#shared/import/unpack-bytes.ts'
import { LIMITS } from '#shared/limits.ts'
import { idSchema, nameSchema } from '#shared/model/fields.ts'
import { operationSchema } from '#shared/operations/operation.ts'
import { UNSYNCED_WORK_VERSION } from '../unsynced-work.ts'

/** A stored record keeps any field that a newer Cairn gave it (sync rule 14), so the file may hold those too. */
const tracker = z.looseObject(trackerSchema.shape)
const issue = z.looseObject(issueSchema.shape)

const databaseSchema = z.object({
  of: z.object({ id: idSchema, name: z.string() }),
  pending: z.array(z.object({ operation: operationSchema })),
  needsAttention: z.array(z.object({ reason: z.string(), operation: operationSchema })),
  /** The first release wrote only a draft's text. Without `name` and `value`, its place is unknown. */
  drafts: z.array(
    z.object({
      trackerId: idSchema,
      text: z.string(),
      name: z.optional(z.string()),
      value: z.optional(z.record(z.string(), z.unknown())),
    }),
  ),
  files: z.array(
    z.object({
      trackerId: idSchema,
      issueId: z.optional(idSchema),
      id: idSchema,
      name: nameSchema,
      type: z.string(),
      content: z.union([z.int(), z.string()]),
    }),
  ),
  unknownToServer: z.array(z.object({ tracker, issues: z.array(issue) })),
  lostByServer: z.array(
    z.object({ trackerId: idSchema, record: z.discriminatedUnion('kind', [tracker, issue]) }),
  ),
})

const fileSchema = z.object({ format: z.literal(UNSYNCED_WORK_FORMAT), databases: z.array(databaseSchema) })

type Parsed = z.infer<typeof databaseSchema>
export type SavedFile = Omit<Parsed['files'][number], 'content'> & { content: Blob }

/** The unsynced work of one account, or of a device's own trackers. */
export type SavedWork = Omit<Parsed, 'files'> & { files: SavedFile[] }

/** The download puts each attachment's content on a line of its own, at this depth. */
const CONTENT_LINE = /^ {5}"content": "data:/
const LINES_PER_PART = 10_000
const AGAIN = 'Use another copy of the file, or download it again.'

/** Reads and checks the whole of a file from "Download unsynced work". Throws an `ImportError` with the cause. */
export async function readUnsyncedFile(bytes: Bytes): Promise<SavedWork[]> {
  // Together the attachments can be longer than a string may be, so they are taken out before the JSON is parsed.
  const contents: (Blob | undefined)[] = []
  const parts: string[] = []
  const lines: string[] = []
  let chars = 0
  for await (const { text } of splitLines(bytes)) {
    const line = text.trim()
    if (CONTENT_LINE.test(text) && line.endsWith('"')) {
      lines.push(`"content":${contents.push(decodeDataUrl(line.slice(0, -1))) - 1}`)
      continue
    }
    chars += line.length + 1
    if (chars > LIMITS.importBytes)
      throw new ImportError(`One import can hold ${LIMITS.importBytes / 2 ** 20} MB, apart from attachments.`)
    if (lines.push(line) >= LINES_PER_PART) parts.push(lines.splice(0).join(''))
  }

  const works: SavedWork[] = []
  for (const database of parse([...parts.splice(0), ...lines].join(''))) {
    const files: SavedFile[] = []
    for (const { content: saved, ...file } of database.files) {
      const content = typeof saved === 'string' ? decodeDataUrl(saved) : contents[saved]
      if (!content || !isContentOf(file.id, new Uint8Array(await content.arrayBuffer())))
        throw new ImportError(`The content of “${file.name}” is not what was attached. ${AGAIN}`)
      files.push({ ...file, content })
    }
    works.push({ ...database, files })
  }
  return works
}

/** For an empty file, some browsers write "data:" and nothing more. */
function decodeDataUrl(url: string) {
  const content = fromBase64(url.includes(',') ? url.slice(url.lastIndexOf(',') + 1) : '')
  return content && new Blob([content])
}

function parse(json: string): Parsed[] {
  let value: { version?: unknown }
  try {
    value = JSON.parse(json)
  } catch {
    throw new ImportError(`It is not valid JSON, and may have been cut short. ${AGAIN}`)
  }
  if (typeof value.version === 'number' && value.version > UNSYNCED_WORK_VERSION)
    throw new ImportError('A newer Cairn wrote it. Update Cairn, and import it again.')

  const { data, error } = fileSchema.safeParse(value, { error: en().localeError })
  if (data) return data.databases
  const { message = '', path = [] } = error.issues[0] ?? {}
  throw new ImportError(`It is damaged. ${message.replace(/\.$/, '')} (${path.join('.')}). ${AGAIN}`)
}
