import { copyIssue, copySettings } from '#shared/recovery/copy-tracker.ts'
import { dropStream } from './erase.ts'
import { allIssues } from './read-issues.ts'
import type { Replica } from './replica.ts'

/**
 * Makes a new tracker from the copy of one that the server does not know (sync rule 11), unsynced changes
 * included. The old copy goes only once the new one is whole. Returns the new tracker's id.
 */
export async function uploadAsNew(from: Replica, to: Replica, oldId: string): Promise<string> {
  const [row, stream] = await Promise.all([from.db.trackers.get(oldId), from.db.streams.get(oldId)])
  if (!row) throw new Error('This tracker is no longer on this device.')

  const copy = { tracker: row.doc, trackerId: to.newId(), selfId: from.actor.id, actorId: to.actor.id }
  await to.commit(...copySettings(copy, stream?.lastNumber ?? 0))
  for await (const issues of allIssues(from, oldId)) {
    await to.commit(...issues.filter(({ purged }) => !purged).map((issue) => copyIssue(copy, issue)))
  }

  const drafts = await from.db.drafts.filter(({ trackerId }) => trackerId === oldId).toArray()
  const { trackerId } = copy
  await to.write(() =>
    to.db.drafts.bulkPut(
      drafts.map((draft) => ({ ...draft, trackerId, key: draft.key.replace(oldId, trackerId) })),
    ),
  )
  await from.write(() => dropStream(from.db, oldId, 'everything'))
  return trackerId
}
