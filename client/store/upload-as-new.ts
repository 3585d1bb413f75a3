import { copyStatuses } from '#shared/recovery/copy-tracker.ts'
import { addConfirmedWork, handOver, type Place, readSettings } from './join-copy.ts'
import type { Replica } from './replica.ts'

/** The arguments of the `tracker.create` for a tracker that is to carry on a lost one. */
export async function readCreation(lost: Place) {
  const tracker = await readSettings(lost)
  if (!tracker) throw new Error('This tracker is no longer on this device.')
  return { name: tracker.name, statuses: copyStatuses(tracker) }
}

/**
 * Makes a separate tracker, which no other device's copy will join, from the copy of one that the server does not
 * show to this account (sync rule 11). The old copy goes only once the new one is whole. Returns the new tracker's id.
 */
export async function uploadAsNew(from: Replica, to: Replica, oldId: string): Promise<string> {
  const lost = { replica: from, trackerId: oldId }
  const fresh = { replica: to, trackerId: to.newId() }
  await to.save([{ name: 'tracker.create', trackerId: fresh.trackerId, args: await readCreation(lost) }])
  await addConfirmedWork(lost, fresh, { offersRest: true })
  if (!(await handOver(lost, fresh)))
    throw new Error('The tracker changed while it was being copied, so the old copy is kept too.')
  return fresh.trackerId
}
