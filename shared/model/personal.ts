/** What is private to one account. It syncs in a stream of its own, whose id is the account's (sync rule 13). */
export type Personal = {
  kind: 'personal'
  format: 1
  id: string
  starredTrackerIds: string[]
}

export const emptyPersonal = (id: string): Personal => ({
  kind: 'personal',
  format: 1,
  id,
  starredTrackerIds: [],
})
