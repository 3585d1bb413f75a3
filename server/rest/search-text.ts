import { summarise } from '#shared/model/summary.ts'
import { conditionsOf, type Query } from '#shared/query/query.ts'
import type { QueryContext } from '#shared/query/query-context.ts'
import { containsTerm, searchableText } from '#shared/query/search-text.ts'
import { textTerms } from '#shared/query/text-terms.ts'
import { pace } from '../pace.ts'
import type { Queryable } from '../store/database.ts'
import { scanIssues } from '../store/issues.ts'
import type { Outline } from './outline.ts'

/** What a query needs of descriptions and comments, if anything. They pass through a page at a time, and are not kept. */
export async function searchText(database: Queryable, { tracker, summaries }: Outline, query: Query) {
  const searches = textTerms(query).map((term) => ({ term, ids: new Set<string>() }))
  const textHits: QueryContext['textHits'] = ({ key }) => searches.find(({ term }) => term.key === key)?.ids
  const readsMentions = conditionsOf(query.tree).some(
    (condition) =>
      condition.type === 'person' && (condition.role === 'mentions' || condition.role === 'involves'),
  )
  if (searches.length === 0 && !readsMentions) return { summaries, textHits }

  const mentions = new Map<string, string[]>()
  const pause = pace()
  for await (const issue of scanIssues(database, tracker.id)) {
    if (readsMentions) mentions.set(issue.id, summarise(issue).mentions)
    const text = searches.length > 0 && searchableText(issue)
    await pause()
    for (const { term, ids } of searches) {
      if (text && containsTerm(text, term)) ids.add(issue.id)
      await pause()
    }
  }
  return {
    summaries: readsMentions
      ? summaries.map((summary) => ({ ...summary, mentions: mentions.get(summary.id) ?? [] }))
      : summaries,
    textHits,
  }
}
