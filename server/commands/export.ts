import { Readable } from 'node:stream'
import type { TrackerRecord } from '#shared/archive/archive-lines.ts'
import { selectIssues } from '#shared/archive/csv/select-issues.ts'
import { type Separator, writeCsv } from '#shared/archive/csv/write-csv.ts'
import { type ExportFormat, exportName } from '#shared/archive/export-name.ts'
import { emptyReport, exportWarnings } from '#shared/archive/export-report.ts'
import { NOT_UPLOADED, writeArchive } from '#shared/archive/write-archive.ts'
import { counted } from '#shared/import/counted.ts'
import { UUID_PATTERN } from '#shared/model/fields.ts'
import { parseQuery } from '#shared/query/parse-query.ts'
import { StartupError } from '../startup-error.ts'
import { printable, processTerminal, type Terminal } from './import-terminal.ts'
import { pullPersonal } from './pull-personal.ts'
import { connect, type Remote } from './remote.ts'
import { writeWhole } from './write-whole.ts'

export type ExportFlags = Partial<Record<'url' | 'token' | 'tracker' | 'output' | 'query', string>> & {
  format?: ExportFormat
  separator?: Separator
}

/** Prints the file's path. */
export async function runExport(flags: ExportFlags, terminal = processTerminal()) {
  const { url, token, tracker, output, query = '', separator = 'comma' } = flags
  const { format = output?.toLowerCase().endsWith('.csv') ? 'csv' : 'archive' } = flags
  if (!url || !token || !tracker) throw new StartupError('Give --url, --token and --tracker to export.')
  if (format === 'archive' && (flags.query !== undefined || flags.separator))
    throw new StartupError('--query and --separator need --format csv. An archive holds the whole tracker.')
  const trackerId = new RegExp(UUID_PATTERN).exec(tracker.toLowerCase())?.[0]
  if (!trackerId) throw new StartupError(`--tracker takes a tracker’s id or address, not “${tracker}”.`)
  for (const hint of parseQuery(query).hints) terminal.err(`Warning: ${hint}`)

  const remote = await connect(url, token, terminal.err)
  const report = emptyReport()
  const now = Date.now()
  const records = recordsOf(remote, trackerId, terminal)
  const loadFile = async ({ id }: { id: string }) => (await remote.download(trackerId, id)) ?? NOT_UPLOADED
  const loadPersonal = async () => [await pullPersonal(remote)]
  const selection = { filter: query, me: remote.account.id, now, timeZoneOffsetMinutes: 0 }
  const text =
    format === 'csv'
      ? writeCsv(() => selectIssues(records, selection, report), separator, report)
      : writeArchive({ records, loadFile, loadPersonal, exportedAt: now }, report)

  const name = () => exportName(report.trackerName, format, now)
  const path = await writeWhole(Readable.from(text), { output, name, gzip: format === 'archive' }).finally(
    () => terminal.progress(''),
  )

  for (const { name, place, reason } of report.missing)
    terminal.err(`Warning: the archive lacks the content of “${name}” in ${place}. ${reason}`)
  for (const warning of exportWarnings(report)) terminal.err(`Warning: ${warning}`)
  const files = format === 'archive' ? ` and ${counted(report.files, 'attachment')}` : ''
  terminal.err(`Exported ${counted(report.issues, 'issue')}${files} of “${report.trackerName}”.`)
  await terminal.out(`${printable(path)}\n`)
}

async function* recordsOf(
  remote: Remote,
  trackerId: string,
  terminal: Terminal,
): AsyncGenerator<TrackerRecord> {
  const unknown = new StartupError(`--tracker: this key’s account has no tracker with the id “${trackerId}”.`)
  let count = 0
  for await (const page of remote.pull(trackerId)) {
    if (page.status === 'forked')
      throw new StartupError('The server was restored from a backup during the export. Run it again.')
    if (page.status !== 'page') throw unknown
    const root = page.root?.doc
    if (root?.kind === 'personal') throw unknown
    if (root) yield { type: 'tracker', tracker: root }
    for (const { doc } of page.issues) yield { type: 'issue', issue: doc }
    count += page.issues.length
    terminal.progress(`Fetched ${counted(count, 'issue')}`)
  }
}
