import type { Separator } from '#shared/archive/csv/write-csv.ts'
import type { ExportFormat } from '#shared/archive/export-name.ts'
import type { ExportReport } from '#shared/archive/export-report.ts'
import type { Actor } from '#shared/model/person.ts'

/** The actor names the database that holds the tracker. A worker does one order, and is cancelled by ending it. */
export type ExportOrder = {
  actor: Actor
  /** Names the database with the reader's stars and follows, which is their account's even for a device's tracker. */
  home: Actor
  trackerId: string
  format: ExportFormat
  filter: string
  separator: Separator
  partial: boolean
}

export type Progress = Pick<ExportReport, 'issuesRead' | 'filesTried' | 'filesWanted'>

export type ExportReply =
  | ({ type: 'working' } & Progress)
  | { type: 'made'; name: string; content: Blob; report: ExportReport }
  | { type: 'failed'; message: string }
