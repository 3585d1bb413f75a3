import type { Summary } from '../model/summary.ts'
import { compileRowTest } from './compile-matcher.ts'
import type { Query } from './query.ts'
import type { QueryContext } from './query-context.ts'
import { sortedRows } from './sorted-rows.ts'

/**
 * The issues that match, in the query's order. `summaries` is in descending number order and is never changed in
 * place: work is remembered by the identity of the list, of its elements and of `context.tracker`.
 */
export function runQuery(query: Query, summaries: readonly Summary[], context: QueryContext): Summary[] {
  const test = compileRowTest(query, context, summaries)
  const matches: Summary[] = []
  for (const row of sortedRows(context.tracker, summaries, query.sort)) {
    if (test(row)) matches.push(row.summary)
  }
  return matches
}
