import type { Summary } from '#shared/model/summary.ts'
import { compileRowTest } from '#shared/query/compile-matcher.ts'
import type { StateFilter } from '#shared/query/edit-query.ts'
import { matchClosed } from '#shared/query/match-condition.ts'
import { combine, type Query, type QueryNode } from '#shared/query/query.ts'
import type { QueryContext } from '#shared/query/query-context.ts'
import { sortedRows } from '#shared/query/sorted-rows.ts'

export type Matches = {
  issues: Summary[]
  inAnyState: Summary[]
  /** How many the query would match in each state. */
  counts: Record<StateFilter, number>
}

const asksFor = (node: QueryNode, state: StateFilter) => node.type === 'is' && node.state === state

/** Runs the query once, without its `is:open` or `is:closed`, and splits the result by state. */
export function matchIssues(query: Query, summaries: readonly Summary[], context: QueryContext): Matches {
  const { tree } = query
  const required = tree?.type === 'and' ? tree.children : tree ? [tree] : []
  const isAsked = (state: StateFilter) => required.some((node) => asksFor(node, state))
  const rest = required.filter((node) => !asksFor(node, 'open') && !asksFor(node, 'closed'))
  const matches = compileRowTest({ ...query, tree: combine('and', rest) }, context, summaries)
  const isClosed = matchClosed(context.tracker)

  const all: Summary[] = []
  const open: Summary[] = []
  const closed: Summary[] = []
  for (const row of sortedRows(context.tracker, summaries, query.sort)) {
    if (!matches(row)) continue
    all.push(row.summary)
    if (isClosed(row)) closed.push(row.summary)
    else open.push(row.summary)
  }

  const [onlyOpen, onlyClosed] = [isAsked('open'), isAsked('closed')]
  const issues = onlyOpen ? (onlyClosed ? [] : open) : onlyClosed ? closed : all
  return { issues, inAnyState: all, counts: { open: open.length, closed: closed.length, all: all.length } }
}
