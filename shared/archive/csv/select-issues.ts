import { summarise } from '../../model/summary.ts'
import type { Tracker } from '../../model/tracker.ts'
import { parseQuery } from '../../query/parse-query.ts'
import type { QueryContext } from '../../query/query-context.ts'
import { runQuery } from '../../query/run-query.ts'
import { containsTerm, searchableText } from '../../query/search-text.ts'
import { textTerms } from '../../query/text-terms.ts'
import type { TrackerRecord } from '../archive-lines.ts'
import type { ExportReport } from '../export-report.ts'
import type { CsvIssue } from './csv-columns.ts'

export type Selection = Pick<QueryContext, 'me' | 'now' | 'timeZoneOffsetMinutes'> & { filter: string }

export type Selected = { tracker: Tracker; issues: CsvIssue[]; numberOf(issueId: string): number | undefined }

/** The issues that a filter lists, in its order. Discussions are searched as they pass, and are not kept. */
export async function selectIssues(
  records: AsyncIterable<TrackerRecord>,
  { filter, ...context }: Selection,
  report: ExportReport,
): Promise<Selected> {
  const query = parseQuery(filter)
  const searches = textTerms(query).map((term) => ({ term, ids: new Set<string>() }))
  const all = new Map<string, CsvIssue>()
  let tracker: Tracker | undefined

  for await (const record of records) {
    if (record.type === 'tracker') tracker = record.tracker
    if (record.type !== 'issue') continue
    const { issue, unsynced, provisional } = record
    if (issue.purged) all.delete(issue.id)
    else all.set(issue.id, { ...summarise(issue), unsynced, provisional, body: issue.body })
    const text = searches.length > 0 && searchableText(issue)
    for (const { term, ids } of searches) ids[text && containsTerm(text, term) ? 'add' : 'delete'](issue.id)
    report.issuesRead = all.size
  }
  if (!tracker) throw new Error('The tracker’s settings did not arrive.')

  const issues = runQuery(
    query,
    [...all.values()].sort((a, b) => b.number - a.number),
    { ...context, tracker, textHits: ({ key }) => searches.find(({ term }) => term.key === key)?.ids },
  )
  return { tracker, issues: issues as CsvIssue[], numberOf: (id: string) => all.get(id)?.number }
}
