import type { PersonId } from '../model/person.ts'
import type { Tracker } from '../model/tracker.ts'
import type { TextTerm } from './text-terms.ts'

export type IdTest = Pick<ReadonlySet<string>, 'has'>

export type QueryContext = {
  tracker: Tracker
  me: PersonId
  now: number
  /** As `Date.getTimezoneOffset` gives it: minutes behind UTC, so -60 in Paris in winter. */
  timeZoneOffsetMinutes: number
  /** The ids of issues whose long text holds the term. Until they are known, titles alone decide. */
  textHits: (term: TextTerm) => IdTest | undefined
}
