import type { Summary } from '../model/summary.ts'
import type { Tracker } from '../model/tracker.ts'
import type { Reader } from './following.ts'

/** One tracker's issues. Each has a reader of its own, since a tracker that does not sync is the local person's. */
export type Source = { tracker: Tracker; reader: Reader; summaries: readonly Summary[] }

/** An issue in a list that spans trackers. */
export type Entry<From extends Source = Source> = { source: From; issue: Summary }

export const keyOf = ({ source, issue }: Entry) => `${source.tracker.id}/${issue.id}`
