import { personalIntents, type TrackerPersonal } from '#shared/recovery/tracker-personal.ts'
import { commitMany } from './commit-many.ts'
import type { Replica } from './replica.ts'

export const readPersonal = async ({ db, actor }: Replica) => (await db.personal.get(actor.id))?.doc

/** Views go into the database that holds their tracker. The star, follows and read marks go into `home`. */
export async function addPersonal(
  replica: Replica,
  trackerId: string,
  carried: TrackerPersonal,
  home = replica,
) {
  for (const [to, part] of [
    [replica, { views: carried.views, starred: false, follows: {}, read: {} }],
    [home, { ...carried, views: [] }],
  ] satisfies [Replica, TrackerPersonal][]) {
    for await (const _ of commitMany(to, personalIntents(part, trackerId, await readPersonal(to))));
  }
}
