import type { Actor } from '#shared/model/person.ts'
import { dropStream } from './erase.ts'
import type { Replica } from './replica.ts'

/** A copy of a tracker that no longer syncs. `holder` is the account in whose database it lies. */
export type LostTracker = { id: string; name: string; holder: Actor }

/** Those that the server does not show to the signed-in account, or all of them in the database of an earlier one. */
export async function readLostTrackers(
  { db, actor }: Replica,
  signedIn: Pick<Replica, 'actor'>,
): Promise<LostTracker[]> {
  const [rows, streams] = await Promise.all([db.trackers.toArray(), db.streams.toArray()])
  const isLost = (id: string) =>
    actor.id !== signedIn.actor.id || streams.some((stream) => stream.id === id && stream.lapse === 'unknown')
  return rows.flatMap(({ id, doc }) =>
    !doc.purged && isLost(id) ? { id, name: doc.name, holder: actor } : [],
  )
}

/** Removes the copy once `save` has put it in a download of unsynced work, which holds lapsed trackers whole. */
export async function saveAndRemove(replica: Replica, trackerId: string, save: () => Promise<void>) {
  await replica.write(() => replica.db.streams.update(trackerId, { lapse: 'unknown' }))
  await save()
  await replica.write(() => dropStream(replica.db, trackerId, 'everything'))
}
