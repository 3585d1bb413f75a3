import type { Replica } from './replica.ts'

/** A tracker gets its cursor from the first pull after the server has made it. */
export const isOnServer = async ({ db }: Replica, trackerId: string) =>
  Boolean((await db.streams.get(trackerId))?.cursor)
