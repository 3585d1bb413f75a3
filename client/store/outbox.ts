import { groupBy } from '#shared/group-by.ts'
import type { Operation } from '#shared/operations/operation.ts'
import type { Database, LogEntry, OutboxEntry } from './database.ts'

export type Pending = OutboxEntry & LogEntry

export const outboxEntry = (seq: number, { id, streamId, targetId }: Operation): OutboxEntry => ({
  seq,
  id,
  streamId,
  targetId,
})

export async function enqueue(db: Database, operations: Operation[]) {
  const entries = operations.map((operation) => ({ operation }))
  const seqs = await db.log.bulkAdd(entries, { allKeys: true })
  await db.outbox.bulkAdd(operations.map((operation, index) => outboxEntry(seqs[index] ?? 0, operation)))
}

/** Takes operations out of both the outbox and the log. */
export async function withdraw(db: Database, entries: readonly { seq: number }[]) {
  const seqs = entries.map(({ seq }) => seq)
  await Promise.all([db.outbox.bulkDelete(seqs), db.log.bulkDelete(seqs)])
}

export async function withOperations(db: Database, entries: OutboxEntry[]): Promise<Pending[]> {
  const logged = await db.log.bulkGet(entries.map(({ seq }) => seq))
  return entries.flatMap((entry, index) => (logged[index] ? { ...entry, ...logged[index] } : []))
}

/** The outbox entries of some records, each record's in the order that they were written. */
export async function entriesOn(db: Database, streamId: string, targetIds: string[]): Promise<OutboxEntry[]> {
  if (!(await db.outbox.limit(1).first())) return []
  const entries = await Promise.all(targetIds.map((id) => db.outbox.where('targetId').equals(id).toArray()))
  return entries.flat().filter((entry) => entry.streamId === streamId)
}

export async function pendingOn(db: Database, streamId: string, targetIds: string[]) {
  const pending = await withOperations(db, await entriesOn(db, streamId, targetIds))
  return groupBy(pending, ({ targetId }) => targetId)
}

/** Every logged operation of a stream, with whether it is pending. This reads the whole log, so it is for rare events. */
export async function loggedIn(db: Database, streamId: string) {
  const pending = new Set(await db.outbox.toCollection().primaryKeys())
  const entries = await db.log.filter(({ operation }) => operation.streamId === streamId).toArray()
  return entries.map((entry) => ({ ...entry, isPending: pending.has(entry.seq) }))
}
