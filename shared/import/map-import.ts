import { mapArchive } from '../archive/map-archive.ts'
import { defaultStatuses, type Tracker } from '../model/tracker.ts'
import { chooseFormat } from './choose-format.ts'
import { findGarbled } from './find-garbled.ts'
import { fitIssues } from './fit-issues.ts'
import { settingsOverLimit } from './import-limits.ts'
import { joinRecords } from './join-records.ts'
import { mapPeople } from './map-people.ts'
import { mapStatuses } from './map-statuses.ts'
import type { ImportData } from './neutral.ts'
import { ENCODINGS, type ImportOptions } from './options.ts'
import type { FileReading, Reading } from './read-import.ts'
import { mapTables } from './table/map-tables.ts'

export type Destination = Pick<Tracker, 'statuses' | 'fields' | 'members'>

export const NEW_TRACKER: Destination = { statuses: defaultStatuses(() => ''), fields: [], members: [] }

/** The last mapping of each reading's issues. Statuses and people can change without it being made again. */
const lastMapped = new WeakMap<Reading, { inputs: string; data: ReturnType<typeof mapIssues> }>()

/** Applies the options to what was read, for a tracker or else a new one. Call it again whenever one changes. */
export function mapImport(reading: Reading, options: ImportOptions = {}, into = NEW_TRACKER): ImportData {
  if (reading.archive) return mapArchive(reading.archive, options, into)
  const inputs = JSON.stringify([options.format, options.dateOrder, options.columns, into.fields])
  const last = lastMapped.get(reading)
  const data = last?.inputs === inputs ? last.data : mapIssues(reading, options, into)
  lastMapped.set(reading, { inputs, data })

  const { statuses, warnings } = mapStatuses(data.issues, into.statuses, options)
  const people = mapPeople(data.issues, into.members, options)
  const overLimit = settingsOverLimit({ ...data, statuses })
  return { ...data, statuses, people, overLimit, warnings: [...data.warnings, ...warnings] }
}

function mapIssues(reading: Reading, options: ImportOptions, into: Destination) {
  const { files } = reading
  const { format, name, csvFormat, rows } = chooseFormat(reading, options)
  const tables =
    rows &&
    mapTables(
      files.flatMap(({ table }) => table ?? []),
      rows,
      options,
      into.fields,
    )
  const joined = joinRecords([tables?.records ?? [], ...files.map(({ records }) => records)].flat(), format)
  const fitted = fitIssues(joined.issues)
  const encodingQuestions = files.flatMap(({ name, codePage }) =>
    codePage?.question
      ? { ...codePage.question, message: codePage.question.message.replace(/^It/, () => `“${name}”`) }
      : [],
  )
  return {
    tool: format.tool,
    format: name,
    csvFormat,
    encoding: files.find(({ codePage }) => codePage)?.codePage?.encoding,
    dateOrder: tables?.dateOrder,
    project: joined.project,
    issues: fitted.issues,
    columns: tables?.columns ?? [],
    fields: tables?.fields ?? [],
    skipped: [...(tables?.skipped ?? []), ...joined.skipped],
    warnings: [
      ...files.flatMap((file) => warningsOn(file, options)),
      ...(tables?.warnings ?? []),
      ...joined.warnings,
      ...fitted.warnings,
      ...findGarbled(fitted.issues),
    ],
    questions: [...encodingQuestions.slice(0, 1), ...(tables?.questions ?? [])],
  }
}

const warningsOn = ({ name, codePage, table }: FileReading, options: ImportOptions) => [
  ...(codePage && !codePage.question && !options.encoding
    ? [`“${name}” is not in Unicode, and was read as ${ENCODINGS[codePage.encoding]}.`]
    : []),
  ...(table?.cutAt
    ? [`The last row of “${name}”, on ${table.cutAt}, lacks cells. Check that the file is whole.`]
    : []),
]
