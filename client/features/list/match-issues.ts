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

  const [onlyOpen, onlyClosed] = [isAsked('open'), isAsked('closed')]
  const wantsClosed = onlyOpen === onlyClosed ? undefined : onlyClosed
  const rows = sortedRows(context.tracker, summaries, query.sort)

  // Cutting a full-size array down takes a third of the time of growing one, and leaves no trail of garbage.
  const inAnyState = new Array<Summary>(rows.length)
  const inState = new Array<Summary>(wantsClosed === undefined ? 0 : rows.length)
  let [all, closed, kept] = [0, 0, 0]
  for (const row of rows) {
    if (!matches(row)) continue
    inAnyState[all++] = row.summary
    if (isClosed(row)) closed++
    if (isClosed(row) === wantsClosed) inState[kept++] = row.summary
  }
  inAnyState.length = all
  inState.length = kept

  const issues = onlyOpen || onlyClosed ? inState : inAnyState
  return { issues, inAnyState, counts: { open: all - closed, closed, all } }
}
