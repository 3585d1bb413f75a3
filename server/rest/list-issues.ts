import type pg from 'pg'
import * as z from 'zod/mini'
import type { PersonId } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { parseQuery } from '#shared/query/parse-query.ts'
import type { Sort } from '#shared/query/query.ts'
import { runQuery } from '#shared/query/run-query.ts'
import { sortValue } from '#shared/query/sort-value.ts'
import type { listRequestSchema } from '#shared/rest/requests.ts'
import { toApiIssue } from '#shared/rest/to-api.ts'
import { invalid } from '../http/api-error.ts'
import { readIssues } from '../store/issues.ts'
import { readOutline } from './outline.ts'
import { searchText } from './search-text.ts'

/** Where a page ended: its last issue's value in the order, and its number. Later edits then shift no other issue. */
const placeSchema = z.tuple([z.nullable(z.union([z.string(), z.number()])), z.int()])
type Place = z.infer<typeof placeSchema>

export async function listIssues(
  pool: pg.Pool,
  settings: Tracker,
  me: PersonId,
  { q = '', limit = 50, after }: z.infer<typeof listRequestSchema>,
) {
  const query = parseQuery(q)
  const start = after ? readPlace(after) : undefined
  const outline = await readOutline(pool, settings)
  const { summaries, textHits } = await searchText(pool, outline, query)
  const { tracker } = outline
  const matches = runQuery(query, summaries, {
    tracker,
    me,
    now: Date.now(),
    timeZoneOffsetMinutes: 0,
    textHits,
  })

  const value = sortValue(query.sort.key, tracker)
  const placeOf = (summary: Summary): Place => [value(summary) ?? null, summary.number]
  const rest = start ? matches.filter((summary) => follows(placeOf(summary), start, query.sort)) : matches
  const page = rest.slice(0, limit)
  const last = rest.length > limit ? page.at(-1) : undefined

  const issues = new Map(
    (
      await readIssues(
        pool,
        tracker.id,
        page.map(({ id }) => id),
      )
    ).map((issue) => [issue.id, issue]),
  )
  return {
    items: page.flatMap(({ id }) => issues.get(id) ?? []).map((issue) => toApiIssue(issue, tracker)),
    total: matches.length,
    next: last ? Buffer.from(JSON.stringify(placeOf(last))).toString('base64url') : null,
    hints: query.hints,
  }
}

function readPlace(after: string): Place {
  try {
    return placeSchema.parse(JSON.parse(Buffer.from(after, 'base64url').toString()))
  } catch {
    throw invalid('after', 'Expected the “next” of an earlier page.')
  }
}

function follows([value, number]: Place, [lastValue, lastNumber]: Place, { direction }: Sort) {
  if (value === lastValue) return direction === 'asc' ? number > lastNumber : number < lastNumber
  if (value === null || lastValue === null) return value === null
  return direction === 'asc' ? value > lastValue : value < lastValue
}
