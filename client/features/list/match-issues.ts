import type { Summary } from '#shared/model/summary.ts'
import { isClosed } from '#shared/model/tracker.ts'
import type { StateFilter } from '#shared/query/edit-query.ts'
import { termIds } from '#shared/query/match-names.ts'
import { combine, type Query, type QueryNode } from '#shared/query/query.ts'
import type { QueryContext } from '#shared/query/query-context.ts'
import { runQuery } from '#shared/query/run-query.ts'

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
  const rest = required.filter((node) => !asksFor(node, 'open') && !asksFor(node, 'closed'))
  const all = runQuery({ ...query, tree: combine('and', rest) }, summaries, context)

  const showsOpen = !required.some((node) => asksFor(node, 'closed'))
  const showsClosed = !required.some((node) => asksFor(node, 'open'))
  const closedIds = termIds(context.tracker.statuses, isClosed)
  let closed = 0
  const issues = all.filter(({ statusId }) => {
    if (!closedIds.has(statusId)) return showsOpen
    closed++
    return showsClosed
  })
  return { issues, inAnyState: all, counts: { open: all.length - closed, closed, all: all.length } }
}
