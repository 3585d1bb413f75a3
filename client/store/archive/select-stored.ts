import type { CsvIssue } from '#shared/archive/csv/csv-columns.ts'
import { type Selected, type Selection, selectIssues } from '#shared/archive/csv/select-issues.ts'
import type { ExportReport } from '#shared/archive/export-report.ts'
import { parseQuery } from '#shared/query/parse-query.ts'
import { runQuery } from '#shared/query/run-query.ts'
import { textTerms } from '#shared/query/text-terms.ts'
import { PACK_FORMAT, unpack } from '../packs.ts'
import { readIssues } from '../read-issues.ts'
import type { Replica } from '../replica.ts'
import { trackerRecords } from './tracker-records.ts'

const ISSUES_PER_READ = 500

/** Like `selectIssues`, but a filter that searches no text is run on the summaries, and only its matches are read. */
export async function selectStored(
  replica: Replica,
  trackerId: string,
  selection: Selection,
  report: ExportReport,
): Promise<Selected> {
  const { db } = replica
  const query = parseQuery(selection.filter)
  const [root, packs] = await replica.read(() =>
    Promise.all([db.trackers.get(trackerId), db.packsOf(trackerId).reverse().toArray()]),
  )
  if (!root || textTerms(query).length > 0 || packs.some(({ format }) => format !== PACK_FORMAT))
    return selectIssues(trackerRecords(replica, trackerId), selection, report)

  const summaries = packs.flatMap((pack) => unpack(pack))
  const matches = runQuery(query, summaries, { ...selection, tracker: root.doc, textHits: () => undefined })
  const issues: CsvIssue[] = []
  for (let start = 0; start < matches.length; start += ISSUES_PER_READ) {
    const some = matches.slice(start, start + ISSUES_PER_READ)
    const rows = await readIssues(
      replica,
      trackerId,
      some.map(({ id }) => id),
    )
    const bodies = new Map(rows.map(({ id, body }) => [id, body]))
    issues.push(...some.map((summary) => ({ ...summary, body: bodies.get(summary.id) ?? '' })))
    report.issuesRead = summaries.length - matches.length + issues.length
  }
  const numbers = new Map(summaries.map(({ id, number }) => [id, number]))
  return { tracker: root.doc, issues, numberOf: (id) => numbers.get(id) }
}
