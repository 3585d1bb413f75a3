import type { Ref } from 'react'
import type { Summary } from '#shared/model/summary.ts'
import type { Query } from '#shared/query/query.ts'
import type { Display } from './display.ts'

export type LayoutControls = {
  focusFirst(): void
  /** Gives the focus back to where it last was, or else to the first thing in sight. */
  focusCurrent(): void
}

/** What the list, the board and the insights are each given. */
export type LayoutProps = {
  ref?: Ref<LayoutControls>
  /** The matches, in the query's order. */
  issues: Summary[]
  /** The matches as they would be without `is:open` or `is:closed`. */
  inAnyState: Summary[]
  /** The query's text. */
  filter: string
  query: Query
  display: Display
  /** More matches may be on their way. */
  busy: boolean
}
