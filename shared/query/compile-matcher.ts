import type { Summary } from '../model/summary.ts'
import { matchCondition, type Scope } from './match-condition.ts'
import { combine, conditionsOf, type Query, type QueryNode } from './query.ts'
import type { QueryContext } from './query-context.ts'
import { type RowTest, toRow } from './row.ts'

/** A test for single issues. `runQuery` is faster over a whole list. */
export function compileMatcher(query: Query, context: QueryContext): (summary: Summary) => boolean {
  const test = compileRowTest(query, context, [])
  return (summary) => test(toRow(summary))
}

/** A half-typed person's name is completed among the tracker's members and the people of `summaries`. */
export function compileRowTest(query: Query, context: QueryContext, summaries: readonly Summary[]): RowTest {
  const scope = { places: query.places, context, summaries }
  const trash = query.tree && askingForTrash(query.tree)
  const matchesLive = query.tree ? compile(query.tree, scope) : () => true
  const matchesDeleted = trash ? compile(trash, scope) : () => false
  return (row) => (row.deleted ? matchesDeleted(row) : matchesLive(row))
}

/** The branches of a query that say `is:deleted`. Only they can match a deleted issue. */
function askingForTrash(node: QueryNode): QueryNode | null {
  if (!('children' in node)) return node.type === 'is' && node.state === 'deleted' ? node : null
  const branches = combine('or', node.children.map(askingForTrash))
  return branches && node.type === 'and' ? combine('and', [node, branches]) : branches
}

function compile(node: QueryNode, scope: Scope): RowTest {
  if (node.type === 'not') {
    const test = compile(node.child, scope)
    return (row) => !test(row)
  }
  if (!('children' in node)) return matchCondition(node, scope)
  return node.children
    .toSorted((a, b) => Number(searchesText(a)) - Number(searchesText(b)))
    .map((child) => compile(child, scope))
    .reduce((a, b) => (node.type === 'and' ? (row) => a(row) && b(row) : (row) => a(row) || b(row)))
}

/** Text is the slowest to test, so it goes last. */
const searchesText = (node: QueryNode) => conditionsOf(node).some((condition) => condition.type === 'text')
