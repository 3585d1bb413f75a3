import { ARCHIVE_FORMAT } from '../archive/archive-lines.ts'
import { type Archive, readArchive } from '../archive/read-archive.ts'
import { decodeText } from './decode-text.ts'
import { bugzillaJson } from './formats/bugzilla.ts'
import { trello } from './formats/trello.ts'
import { githubCli } from './github/github-cli.ts'
import { githubRest } from './github/github-rest.ts'
import { ImportError } from './import-error.ts'
import { Allowance, IMPORT_LIMITS, pastLimit } from './import-limits.ts'
import { jsonRecords } from './json-records.ts'
import type { JsonFormat, SourceLabel, SourceRecord } from './neutral.ts'
import { ENCODINGS, type Encoding, type ImportOptions, type ImportQuestion } from './options.ts'
import { BACKUP_FORMAT, sniffOwnFile, UNSYNCED_WORK_FORMAT } from './sniff-own-file.ts'
import { readCsv } from './table/read-csv.ts'
import type { Table } from './table/table.ts'
import { type Bytes, unpackBytes } from './unpack-bytes.ts'
import { wordKey } from './values/vocabulary.ts'

export type ImportFile = { name: string; bytes: Bytes }

/** What one file holds. Only JSON has a `format` yet, since that of a CSV file is an option. */
export type FileReading = {
  name: string
  format?: JsonFormat
  records: SourceRecord[]
  table?: Table
  codePage?: { encoding: Encoding; question?: ImportQuestion }
}

/** What the files hold, before any option but the encoding is applied. */
export type Reading = { files: FileReading[]; archive?: Archive }

/** The first that recognises a file reads it. */
const JSON_FORMATS = [trello, bugzillaJson, githubRest, githubCli]
const HEAD_CHARS = 500
/** Also JSON under a code fence or a comment, which is then refused for what it is. */
const JSON_START = /^\s*((```|\/\/).*\s*)?(\{|\[\s*([[\]{]|$))/

const WHERE_INSTEAD = {
  [UNSYNCED_WORK_FORMAT]:
    'It holds a device’s unsynced work. To bring that back, open Cairn in a browser, choose Import on the dashboard, and give it this file alone.',
  [BACKUP_FORMAT]: 'It is a backup of a whole server. Load it on the server with “cairn restore”.',
}

/** Reads and checks the whole of every file, in any order. Throws an `ImportError`, and writes nothing. */
export async function readImport(files: ImportFile[], { encoding }: ImportOptions = {}): Promise<Reading> {
  const allowance = new Allowance()
  const read: FileReading[] = []
  for (const { name, bytes } of files) {
    const file: FileReading = { name, records: [] }
    try {
      const { format, bytes: unpacked } = await sniffOwnFile(unpackBytes(bytes))
      const isArchive = format === ARCHIVE_FORMAT
      if (format && !isArchive) throw new ImportError(WHERE_INSTEAD[format])
      if (isArchive && files.length > 1)
        throw new ImportError('It is Cairn’s own export. Import it on its own.')
      if (isArchive) return { files: [file], archive: await readArchive(unpacked) }
      const text = decodeText(allowance.counting(unpacked), encoding, (found) => {
        file.codePage = found
      })
      await readFile(file, text, allowance)
    } catch (error) {
      if (!(error instanceof ImportError)) throw error
      const guess =
        file.codePage?.question && ` It was read as ${ENCODINGS[file.codePage.encoding]}, which may be wrong.`
      throw new ImportError(`“${name}” cannot be imported. ${error.message}${guess ?? ''}`)
    }
    if (file.format || file.table?.rows.length) read.push(file)
  }
  if (read.length === 0)
    throw new ImportError(files.length === 1 ? 'The file holds no issues.' : 'The files hold no issues.')
  return { files: read }
}

async function readFile(file: FileReading, text: AsyncGenerator<string>, allowance: Allowance) {
  let head = ''
  for (let next = await text.next(); !next.done; next = await text.next()) {
    head += next.value
    if (head.trimStart().length >= HEAD_CHARS) break
  }
  async function* whole() {
    yield head
    yield* text
  }
  if (!head.trim()) return
  if (JSON_START.test(head)) return readJson(file, whole(), allowance)
  if (/^\s*<(\?xml|!doctype|html|rss|table)/i.test(head))
    throw new ImportError('It is HTML or XML. Export the issues as CSV or JSON.')

  file.table = await readCsv(whole(), file.name, allowance)
}

async function readJson(file: FileReading, text: AsyncIterable<string>, allowance: Allowance) {
  const share = sharedLabels()
  for await (const { value, place } of jsonRecords(text)) {
    file.format ??= JSON_FORMATS.find(({ recognises }) => recognises(value))
    if (listsTooMany(value)) throw pastLimit('rows')
    let records: Iterable<SourceRecord>
    try {
      if (!file.format)
        throw new ImportError(
          'is not a GitHub issue or comment, a list of Bugzilla bugs or comments, or a Trello board.',
        )
      records = [...file.format.read(value)]
    } catch (error) {
      throw error instanceof ImportError ? new ImportError(`${place} ${error.message}`) : error
    }
    for (const record of records) {
      allowance.use(
        record.type === 'issue' || record.type === 'row' || record.type === 'other' ? 'rows' : 'comments',
      )
      if (record.type === 'issue') allowance.use('comments', record.issue.comments.length)
      if (record.type === 'issue') record.issue.labels = record.issue.labels.map(share)
      if (record.type !== 'row') file.records.push(record)
      else {
        file.table ??= { file: file.name, headers: new Map(), rows: [], warnings: [] }
        for (const name of record.headers) file.table.headers.set(wordKey(name), name)
        file.table.rows.push(record.row)
      }
    }
  }
}

/** One record can be a whole board or search result, whose issues would be counted only after all were read. */
const listsTooMany = (value: object) =>
  Object.entries(value).some(
    ([key, list]) =>
      /^(cards|bugs|items)$/.test(key) && Array.isArray(list) && list.length > IMPORT_LIMITS.rows,
  )

/** A file repeats a label, with its description, for each issue that has it. Memory holds it once. */
function sharedLabels() {
  const labels = new Map<string, SourceLabel>()
  return (label: SourceLabel) => {
    if (!labels.has(label.name)) labels.set(label.name, label)
    return labels.get(label.name) ?? label
  }
}
