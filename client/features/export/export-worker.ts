import * as z from 'zod/mini'
import { selectStored } from '#client/store/archive/select-stored.ts'
import { trackerRecords } from '#client/store/archive/tracker-records.ts'
import { unsentRecords } from '#client/store/archive/unsent-records.ts'
import { readPersonal } from '#client/store/personal-data.ts'
import { openReplica } from '#client/store/replica.ts'
import { writeCsv } from '#shared/archive/csv/write-csv.ts'
import { exportName } from '#shared/archive/export-name.ts'
import { type ExportReport, emptyReport } from '#shared/archive/export-report.ts'
import { writeArchive } from '#shared/archive/write-archive.ts'
import type { ExportOrder, ExportReply } from './export-messages.ts'
import { fileLoader } from './file-loader.ts'
import { toBlob } from './to-blob.ts'

// A worker is under the Content-Security-Policy too, which forbids compiling code.
z.config({ jitless: true })

const PROGRESS_MS = 100

const reply = (message: ExportReply) => postMessage(message)

addEventListener('message', async ({ data: order }: MessageEvent<ExportOrder>) => {
  const report = emptyReport()
  const timer = setInterval(() => {
    const { issuesRead, filesTried, filesWanted } = report
    reply({ type: 'working', issuesRead, filesTried, filesWanted })
  }, PROGRESS_MS)
  try {
    const content = await make(order, report)
    reply({ type: 'made', name: exportName(report.trackerName, order.format, Date.now()), content, report })
  } catch (error) {
    reply({ type: 'failed', message: error instanceof Error ? error.message : String(error) })
  }
  clearInterval(timer)
})

function make(
  { actor, home, trackerId, format, filter, separator, partial }: ExportOrder,
  report: ExportReport,
) {
  const replica = openReplica(actor)
  const now = replica.now()
  if (format === 'csv') {
    const selection = { filter, me: actor.id, now, timeZoneOffsetMinutes: new Date().getTimezoneOffset() }
    const select = () => selectStored(replica, trackerId, selection, report)
    return toBlob(writeCsv(select, separator, report), 'text/csv')
  }

  async function* records() {
    yield* trackerRecords(replica, trackerId)
    yield* unsentRecords(replica, trackerId)
  }
  const loadPersonal = () => Promise.all([openReplica(home), replica].map(readPersonal))
  const source = {
    records: records(),
    loadFile: fileLoader(replica, trackerId),
    loadPersonal,
    exportedAt: now,
  }
  return toBlob(writeArchive({ ...source, partial: partial || undefined }, report), 'application/gzip')
}
