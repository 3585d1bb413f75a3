import type { Attachment } from '../model/issue.ts'
import type { Personal } from '../model/personal.ts'
import { personalOfTracker } from '../recovery/tracker-personal.ts'
import {
  ARCHIVE_FORMAT,
  ARCHIVE_VERSION,
  type FileName,
  type Header,
  type Line,
  type TrackerRecord,
} from './archive-lines.ts'
import type { ExportReport } from './export-report.ts'
import { base64Pieces, isContentOf } from './file-content.ts'

export type ArchiveSource = Pick<Header, 'exportedAt' | 'partial'> & {
  records: AsyncIterable<TrackerRecord>
  /** The content, or a sentence that says why it cannot be had. */
  loadFile(file: Attachment): Promise<Uint8Array | string>
  /** The exporter's private data, of which only this tracker's share is written. */
  loadPersonal?(): Promise<(Personal | undefined)[]>
}

/** `place` is absent for a file that was removed. That is kept if it can be had, and not missed otherwise. */
type Wanted = FileName & { bytes: number; place?: string }

export const NOT_UPLOADED = 'Whoever attached it has not uploaded it yet.'

/** An archive's text, for the caller to gzip. It holds one record or one file in memory at a time. */
export async function* writeArchive(source: ArchiveSource, report: ExportReport): AsyncGenerator<string> {
  const { records, loadFile, loadPersonal, exportedAt, partial } = source
  const issueIds = new Set<string>()
  const wanted = new Map<string, Wanted>()
  let trackerId = ''
  let lines = 0
  function line(value: Header | Line) {
    lines++
    return `${JSON.stringify(value)}\n`
  }

  yield line({ format: ARCHIVE_FORMAT, version: ARCHIVE_VERSION, exportedAt, partial })
  for await (const record of records) {
    if (record.type === 'tracker') {
      trackerId = record.tracker.id
      report.trackerName = record.tracker.name
    }
    if (record.type === 'issue' && !record.issue.purged) issueIds.add(record.issue.id)
    report.issues = report.issuesRead = issueIds.size
    for (const file of filesIn(record)) if (!wanted.get(file.id)?.place) wanted.set(file.id, file)
    const text = line(record)
    report.textChars += text.length
    yield text
  }

  report.filesWanted = wanted.size
  for (const { id, name, mediaType, bytes, place } of wanted.values()) {
    const content = await loadFile({ id, name, type: mediaType, bytes })
    report.filesTried++
    if (typeof content !== 'string' && isContentOf(id, content)) {
      report.files++
      // The content goes between the line's last two quotes in pieces, since whoever reads these may queue several.
      const empty = line({ type: 'file', id, name, mediaType, base64: '' })
      const lastQuote = empty.lastIndexOf('"')
      yield empty.slice(0, lastQuote)
      yield* base64Pieces(content)
      yield empty.slice(lastQuote)
    } else if (place) {
      const reason = typeof content === 'string' ? content : 'Its content is damaged.'
      report.missing.push({ id, name, place, reason })
    }
  }
  const personals = (await loadPersonal?.()) ?? []
  const of = personals.find(Boolean)?.id
  const personal = of ? { of, ...personalOfTracker(personals, trackerId, issueIds) } : undefined
  yield line({ type: 'end', lines: lines + 1, personal })
}

function filesIn(record: TrackerRecord): Wanted[] {
  if (record.type === 'issue') {
    return (record.issue.attachments ?? []).map(({ type, removed, ...file }) => ({
      ...file,
      mediaType: type,
      place: removed ? undefined : `#${record.issue.number}`,
    }))
  }
  if (record.type === 'tracker') return []
  const place = record.type === 'draft' ? 'a draft' : 'a refused change'
  return record.files.map((file) => ({ ...file, bytes: 0, place }))
}
