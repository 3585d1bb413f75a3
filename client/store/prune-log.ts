import { DAY_MS } from '#shared/model/day.ts'
import type { Replica } from './replica.ts'

const KEEP_MS = 30 * DAY_MS

/**
 * Confirmed operations are kept for 30 days, in case the server is restored from a backup (sync rule 11).
 * Rather than date each one, a milepost a day notes how far the log had been confirmed, by the server's clock.
 */
export async function pruneLog(replica: Replica, serverNow: number) {
  const { db } = replica
  const latest = await db.mileposts.toCollection().last()
  if (latest && Math.abs(serverNow - latest.at) < DAY_MS) return

  await replica.write(async () => {
    const [oldestPending] = await db.outbox.limit(1).primaryKeys()
    const [newest = 0] = await db.log.reverse().limit(1).primaryKeys()
    const seq = oldestPending ?? newest + 1
    await db.mileposts.where('at').above(serverNow).delete()
    await db.mileposts.put({ at: serverNow, seq })

    const expired = db.mileposts.where('at').belowOrEqual(serverNow - KEEP_MS)
    const passed = await expired.clone().last()
    if (!passed) return
    await db.log.where('seq').below(Math.min(passed.seq, seq)).delete()
    await expired.delete()
  })
}
