import { rankOf, type Summary } from '#shared/model/summary.ts'
import { findTerm, liveTerms } from '#shared/model/term.ts'
import { STATUS_CATEGORIES, type Status } from '#shared/model/tracker.ts'
import { DEFAULT_SORT, type Query } from '#shared/query/query.ts'

/** Under `is:open`, what was closed within this many days is still on the board. */
export const RECENT_DAYS = 7

export type Column = {
  status: Status
  cards: Summary[]
  /** How many more it would hold without `is:open` or `is:closed`. */
  hidden: number
}

export type Position = { column: number; index: number }
export type Patch = Partial<Pick<Summary, 'statusId' | 'rank'>>

/** A query that names no order has the default itself, while `sort:created` has only its like. */
export const isManual = ({ sort }: Query) =>
  sort === DEFAULT_SORT || (sort.key === 'manual' && sort.direction === 'desc')

type Ordered = Pick<Summary, 'id' | 'number' | 'rank'>

/** The order of `sort:manual`. */
export const inManualOrder = (a: Ordered, b: Ordered) =>
  rankOf(b) - rankOf(a) || b.number - a.number || (a.id < b.id ? 1 : -1)

type Contents = {
  statuses: Status[]
  /** Some of `inAnyState`, in the same order. */
  issues: Summary[]
  inAnyState: Summary[]
  /** Cards that were dropped here. They stay even if they no longer match. */
  dropped: Summary[]
  /** Changes that are still being saved, by issue. */
  patches: ReadonlyMap<string, Patch>
  closedSince: number
  manual: boolean
}

export function toColumns({ statuses, issues, inAnyState, dropped, patches, closedSince, manual }: Contents) {
  const columns = liveTerms(statuses)
    .sort((a, b) => STATUS_CATEGORIES.indexOf(a.category) - STATUS_CATEGORIES.indexOf(b.category))
    .map((status): Column => ({ status, cards: [], hidden: 0 }))
  const columnFor = new Map(
    statuses.map(({ id }) => [id, columns.find(({ status }) => status === findTerm(statuses, id))]),
  )
  function add(issue: Summary, end: 'push' | 'unshift') {
    const patch = patches.size > 0 && patches.get(issue.id)
    const card = patch ? { ...issue, ...patch } : issue
    columnFor.get(card.statusId)?.cards[end](card)
  }

  const strays = new Set(dropped)
  let next = 0
  for (const issue of inAnyState) {
    const matches = issue === issues[next]
    if (matches) next++
    const wasDropped = strays.size > 0 && strays.delete(issue)
    const column = columnFor.get(issue.statusId)
    if (matches || wasDropped || (issue.closedAt ?? -Infinity) >= closedSince) add(issue, 'push')
    else if (column) column.hidden++
  }
  for (const issue of strays) if (issue.deletedAt === null) add(issue, 'unshift')

  // Newest first is nearly this order already, so sorting takes about one pass.
  if (manual) for (const { cards } of columns) cards.sort(inManualOrder)
  return columns
}

export function positionOf(columns: Column[], id: string | undefined): Position | undefined {
  if (id === undefined) return undefined
  for (const [column, { cards }] of columns.entries()) {
    const index = cards.findIndex((card) => card.id === id)
    if (index >= 0) return { column, index }
  }
  return undefined
}

export const cardAt = (columns: Column[], at: Position | undefined) =>
  at && columns[at.column]?.cards[at.index]

/** Where to go from a card that has left: to the next of its column that is still there, else to the nearest. */
export function cardAfter({ column, index }: Position, before: Column[], after: Column[]) {
  const cards = after[column]?.cards ?? []
  const remaining = new Set(cards.map(({ id }) => id))
  const distance = (other: Column) => Math.abs(after.indexOf(other) - column)
  const [nearest] = after.filter((other) => other.cards.length > 0).sort((a, b) => distance(a) - distance(b))
  return (
    before[column]?.cards.slice(index).find(({ id }) => remaining.has(id)) ??
    cards.at(-1) ??
    nearest?.cards[0]
  )
}

/** The columns with one card somewhere else. `to` counts the cards without it. */
export function withCardMoved(columns: Column[], from: Position, to: Position): Column[] {
  const card = cardAt(columns, from)
  return columns.map((column, index) => {
    if (!card || (index !== from.column && index !== to.column)) return column
    const others = index === from.column ? column.cards.toSpliced(from.index, 1) : column.cards
    return { ...column, cards: index === to.column ? others.toSpliced(to.index, 0, card) : others }
  })
}
