import type { Priority } from '../model/issue.ts'

export const STATES = ['open', 'closed', 'unsynced', 'conflicted', 'blocked', 'triage', 'deleted'] as const
export const PROPERTIES = ['label', 'assignee', 'milestone', 'priority', 'due', 'parent', 'comments'] as const
export const PERSON_ROLES = ['author', 'assignee', 'mentions', 'commenter', 'involves'] as const
export const TERM_KINDS = ['status', 'label', 'milestone'] as const
export const DATE_FIELDS = ['created', 'updated', 'closed', 'due'] as const
export const SORT_KEYS = ['created', 'updated', 'priority', 'due', 'comments', 'number', 'manual'] as const
export const FIELD_PREFIX = 'field.'
export const TEXT_PLACES = ['title', 'body', 'comments'] as const

export type State = (typeof STATES)[number]
export type Property = (typeof PROPERTIES)[number]
export type PersonRole = (typeof PERSON_ROLES)[number]
export type TermKind = (typeof TERM_KINDS)[number]
export type DateField = (typeof DATE_FIELDS)[number]
export type TextPlace = (typeof TEXT_PLACES)[number]

export type Sort = {
  key: (typeof SORT_KEYS)[number] | `${typeof FIELD_PREFIX}${string}`
  direction: 'asc' | 'desc'
}
export const DEFAULT_SORT: Sort = { key: 'created', direction: 'desc' }

type Bound<T> = { value: T; inclusive: boolean }
export type Range<T> = { from?: Bound<T>; to?: Bound<T> }

/** A stretch of time as it was written. Only matching knows the clock and the time zone. */
export type Period =
  | { type: 'today'; days: number; months: number }
  /** Wall-clock times, counted as if in UTC. `zoned` says that the text gave its own offset, so they are UTC. */
  | { type: 'calendar'; start: number; end: number; zoned: boolean }

/** A folded name. An `unfinished` one ends the query, so its author may still be typing it. */
export type Name = { text: string; unfinished: boolean }

export type Condition =
  | { type: 'text'; needle: string }
  | { type: 'number' | 'parent'; number: number }
  | { type: 'is'; state: State }
  | { type: 'has'; property: Property }
  | { type: 'has-field'; field: string }
  | { type: 'term'; kind: TermKind; name: Name }
  | { type: 'person'; role: PersonRole; name: Name }
  | { type: 'priority'; priority: Priority }
  | { type: 'date'; field: DateField; range: Range<Period> }
  | { type: 'comments' | 'days-to-close'; range: Range<number> }
  | { type: 'field'; field: string; value: Name }

export type QueryNode =
  Condition | { type: 'and' | 'or'; children: QueryNode[] } | { type: 'not'; child: QueryNode }

export type Query = {
  /** Null matches every issue. */
  tree: QueryNode | null
  /** Where words and phrases are looked for. */
  places: readonly TextPlace[]
  sort: Sort
  /** Sentences for the user about parts of the text that were ignored or read differently. */
  hints: string[]
}

/** Joins the nodes that exist. A half-typed part is null, and the rest of the query works without it. */
export function combine(type: 'and' | 'or', nodes: (QueryNode | null)[]): QueryNode | null {
  const children = nodes.filter((node) => node !== null)
  return children.length > 1 ? { type, children } : (children[0] ?? null)
}

export function conditionsOf(node: QueryNode | null): Condition[] {
  if (!node) return []
  if ('children' in node) return node.children.flatMap(conditionsOf)
  return node.type === 'not' ? conditionsOf(node.child) : [node]
}
