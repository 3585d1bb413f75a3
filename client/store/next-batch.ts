import { LIMITS } from '#shared/limits.ts'
import type { Head } from '#shared/protocol/wire.ts'
import type { OutboxEntry } from './database.ts'
import { type Pending, withOperations } from './outbox.ts'
import type { Replica } from './replica.ts'

const ENTRIES_PER_READ = 250

export type Batch = { entries: Pending[]; bytes: number; heads: Record<string, Head> }

const encoder = new TextEncoder()

/**
 * The oldest pending operations that fit in `maxBytes`, and always at least one. Those in `held` have had an
 * answer and are not sent again, nor is anything behind them on the same record (sync rule 6).
 */
export function nextBatch(replica: Replica, held: ReadonlySet<number>, maxBytes: number): Promise<Batch> {
  const { db } = replica
  return replica.read(async () => {
    const streams = new Map((await db.streams.toArray()).map((stream) => [stream.id, stream]))
    const batch: Batch = { entries: [], bytes: 0, heads: {} }
    const heldTargets = new Set<string>()
    const isSendable = ({ seq, streamId, targetId }: OutboxEntry) => {
      if (held.has(seq)) heldTargets.add(streamId + targetId)
      // A new copy tells which operations the server still has, so sending waits for it.
      return !heldTargets.has(streamId + targetId) && !streams.get(streamId)?.healing
    }

    for (let after: number | undefined = 0; after !== undefined; ) {
      const entries: OutboxEntry[] = await db.outbox
        .where('seq')
        .above(after)
        .limit(ENTRIES_PER_READ)
        .toArray()
      for (const entry of await withOperations(db, entries.filter(isSendable))) {
        const bytes = encoder.encode(JSON.stringify(entry.operation)).length
        const isFull = batch.entries.length === LIMITS.pushOperations || batch.bytes + bytes > maxBytes
        if (isFull && batch.entries.length > 0) return batch
        batch.entries.push(entry)
        batch.bytes += bytes
        const head = streams.get(entry.streamId)?.cursor?.head
        if (head) batch.heads[entry.streamId] = head
      }
      after = entries.length === ENTRIES_PER_READ ? entries.at(-1)?.seq : undefined
    }
    return batch
  })
}
