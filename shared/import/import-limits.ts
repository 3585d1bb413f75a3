import { LIMITS } from '../limits.ts'
import { fold } from '../text/fold.ts'
import { withCommas } from '../with-commas.ts'
import { ImportError } from './import-error.ts'
import type { ImportData } from './neutral.ts'
import { sniffOwnFile } from './sniff-own-file.ts'
import { type Bytes, unpackBytes } from './unpack-bytes.ts'

/** The limits of an import from another tool. Cairn's own files hold what is already stored, so only `bytes` binds them. */
export const IMPORT_LIMITS = {
  bytes: LIMITS.importBytes,
  rows: 300_000,
  /** A spreadsheet can save all of its million rows, however few are used. */
  emptyRows: 2_000_000,
  cells: 6_000_000,
  comments: 2_000_000,
  /** Jira writes a column for each comment of the longest discussion. */
  columns: 10_000,
  cellChars: 10_000_000,
  /** In one JSON object, such as a Trello board, which has to be parsed at once. */
  recordValues: 20_000_000,
  // A tracker's settings are one record, which every device and every write loads.
  fields: 1000,
  choices: 10_000,
  labels: 10_000,
  milestones: 5000,
  statuses: 500,
} as const

const SPLIT = 'Split it into smaller files, and import them one after the other.'
const TOTALS = {
  bytes: `${IMPORT_LIMITS.bytes / 2 ** 20} MB after unpacking`,
  rows: `${withCommas(IMPORT_LIMITS.rows)} rows or issues`,
  emptyRows: `${withCommas(IMPORT_LIMITS.emptyRows)} empty rows`,
  cells: `${withCommas(IMPORT_LIMITS.cells)} filled cells`,
  comments: `${withCommas(IMPORT_LIMITS.comments)} comments`,
}
type Total = keyof typeof TOTALS

/** Gzip cannot grow by more than this factor. */
const GZIP_GROWTH = 1032

export const pastLimit = (total: Total) => new ImportError(`One import can hold ${TOTALS[total]}. ${SPLIT}`)

/** Counts what all the files of one import hold together, and throws as soon as a limit is passed. */
export class Allowance {
  readonly #used = { bytes: 0, rows: 0, emptyRows: 0, cells: 0, comments: 0 }

  use(total: Total, amount = 1) {
    this.#used[total] += amount
    if (this.#used[total] > IMPORT_LIMITS[total]) throw pastLimit(total)
  }

  async *counting(bytes: Bytes): Bytes {
    for await (const chunk of bytes) {
      this.use('bytes', chunk.length)
      yield chunk
    }
  }
}

/**
 * Refuses files that are too large before any is read, since reading would fill memory with all that fits first.
 * A gzip that could grow past the limit is unpacked once just to be counted. `open` must start afresh each time.
 */
export async function checkSize(files: { name: string; size: number; open(): Bytes }[]) {
  if (files.reduce((sum, { size }) => sum + size, 0) * GZIP_GROWTH <= IMPORT_LIMITS.bytes) return
  let total = 0
  for (const { name, size, open } of files) {
    try {
      const unpacked = unpackBytes(open())
      const { format } = await sniffOwnFile(unpacked)
      await unpacked.return(undefined)
      if (format) continue
      if (!(await startsAsGzip(open()))) total += size
      else {
        for await (const { length } of unpackBytes(open())) {
          total += length
          if (total > IMPORT_LIMITS.bytes) break
        }
      }
    } catch (error) {
      // Reading the file reports its damage, with more to go by.
      if (!(error instanceof ImportError)) throw error
    }
    if (total > IMPORT_LIMITS.bytes)
      throw new ImportError(`“${name}” cannot be imported. ${pastLimit('bytes').message}`)
  }
}

async function startsAsGzip(bytes: Bytes) {
  for await (const [first, second] of bytes) return first === 0x1f && second === 0x8b
  return false
}

/** Says which limit on a tracker's settings the mapped files would pass, if any. Another mapping may bring them under. */
export function settingsOverLimit({
  issues,
  fields,
  statuses,
}: Pick<ImportData, 'issues' | 'fields' | 'statuses'>) {
  const withChoices = new Set(fields.flatMap(({ name, type }) => (type.startsWith('choice') ? name : [])))
  const [labels, milestones, choices] = [new Set<string>(), new Set<string>(), new Set<string>()]
  for (const issue of issues) {
    for (const { name } of issue.labels) labels.add(name)
    if (issue.milestone) milestones.add(issue.milestone.name)
    for (const [field, values] of withChoices.size > 0 ? (issue.fields ?? []) : []) {
      if (withChoices.has(field)) for (const value of values) choices.add(`${field}\n${value}`)
    }
  }
  const distinct = (names: Iterable<string>) => new Set(Array.from(names, fold)).size
  const remap = 'Map their column to something else, or import fewer issues.'
  for (const [count, limit, noun, advice] of [
    [fields.length, IMPORT_LIMITS.fields, 'custom fields', 'Skip some columns.'],
    [distinct(choices), IMPORT_LIMITS.choices, 'choices', 'Map some columns to text fields.'],
    [distinct(labels), IMPORT_LIMITS.labels, 'labels', remap],
    [distinct(milestones), IMPORT_LIMITS.milestones, 'milestones', remap],
    [distinct(statuses.map(({ mapping }) => mapping.name)), IMPORT_LIMITS.statuses, 'statuses', remap],
  ] as const) {
    if (count > limit)
      return `These files have ${withCommas(count)} ${noun}, and one import can make at most ${withCommas(limit)}. ${advice}`
  }
}
