import type { Page } from '#shared/protocol/wire.ts'
import { setAside } from '../attention.ts'
import { loggedIn, outboxEntry } from '../outbox.ts'
import type { Replica } from '../replica.ts'

/**
 * A change that was accepted after a restore may no longer apply once the older work is back, such as a second new name
 * for a label. It then needs attention, as if it had been refused at once (sync rule 11).
 */
export async function setAsideWithdrawn(replica: Replica, { streamId, withdrawn = [] }: Page) {
  if (withdrawn.length === 0) return
  const reasons = new Map(withdrawn.map(({ id, ...reason }) => [id, reason]))
  for (const { seq, operation } of await loggedIn(replica.db, streamId)) {
    const reason = reasons.get(operation.id)
    if (!reason) continue
    const entry = outboxEntry(seq, operation)
    await replica.db.outbox.put(entry)
    await setAside(replica, { ...entry, operation }, { ...reason, answered: true }, new Set(reasons.keys()))
  }
}
