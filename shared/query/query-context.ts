import type { PersonId } from '../model/person.ts'
import type { Tracker } from '../model/tracker.ts'
import type { Row } from './row.ts'
import type { TextTerm } from './text-terms.ts'

/** A set of ids will do. */
export type IdTest = { has(id: string, row: Row): boolean }

export type QueryContext = {
  tracker: Tracker
  me: PersonId
  now: number
  /** As `Date.getTimezoneOffset` gives it: minutes behind UTC, so -60 in Paris in winter. */
  timeZoneOffsetMinutes: number
  /** The ids of issues whose long text holds the term. Until they are known, titles alone decide. */
  textHits: (term: TextTerm) => IdTest | undefined
}
