import type { PersonalView } from './view.ts'

/** What is private to one account. It syncs in a stream of its own, whose id is the account's (sync rule 13). */
export type Personal = {
  kind: 'personal'
  format: 1
  id: string
  starredTrackerIds: string[]
  /** By issue: a choice that overrides following it for having taken part. */
  follows: Record<string, 'follow' | 'mute'>
  /** By issue: how much of others' activity has been read, as counted in `Summary.news`. */
  read: Record<string, number>
  views: PersonalView[]
}

export const emptyPersonal = (id: string): Personal => ({
  kind: 'personal',
  format: 1,
  id,
  starredTrackerIds: [],
  follows: {},
  read: {},
  views: [],
})
