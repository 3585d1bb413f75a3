import type { Table } from 'dexie'
import type { Operation } from '#shared/operations/operation.ts'
import type { Database, LogEntry, OutboxEntry } from './database.ts'

export type Pending = OutboxEntry & LogEntry

export const outboxEntry = (seq: number, { id, streamId, targetId }: Operation): OutboxEntry => ({
  seq,
  id,
  streamId,
  targetId,
})

export const seqsOf = (entries: readonly { seq: number }[]) => entries.map(({ seq }) => seq)

/** Returns the operations' places. */
export async function enqueue(db: Database, operations: Operation[]) {
  const entries = operations.map((operation) => ({ operation }))
  const seqs = await db.log.bulkAdd(entries, { allKeys: true })
  await db.outbox.bulkAdd(operations.map((operation, index) => outboxEntry(seqs[index] ?? 0, operation)))
  return seqs
}

/** Takes operations out of both the outbox and the log. */
export async function withdraw(db: Database, entries: readonly { seq: number }[]) {
  const seqs = seqsOf(entries)
  await Promise.all([db.outbox.bulkDelete(seqs), db.log.bulkDelete(seqs)])
}

export async function withOperations(db: Database, entries: OutboxEntry[]): Promise<Pending[]> {
  const logged = new Map(
    (await readAt(db.log, seqsOf(entries))).map(({ seq, operation }) => [seq, operation]),
  )
  return entries.flatMap((entry) => {
    const operation = logged.get(entry.seq)
    return operation ? { ...entry, operation } : []
  })
}

/** Ends the entries' wait, and leaves their operations in the log. */
export async function dequeue(db: Database, entries: OutboxEntry[]) {
  await Promise.all(runsOf(seqsOf(entries)).map((run) => inRun(db.outbox, run).delete()))
}

type Run = [first: number, last: number]

/** IndexedDB charges by the request, and entries mostly come in unbroken runs, which take one each. */
function runsOf(seqs: number[]): Run[] {
  const runs: Run[] = []
  for (const seq of seqs.toSorted((a, b) => a - b)) {
    const last = runs.at(-1)
    if (last?.[1] === seq - 1) last[1] = seq
    else runs.push([seq, seq])
  }
  return runs
}

const inRun = <T, New>(table: Table<T, number, New>, [first, last]: Run) =>
  table.where('seq').between(first, last, true, true)

const readAt = async <T, New>(table: Table<T, number, New>, seqs: number[]) =>
  (await Promise.all(runsOf(seqs).map((run) => inRun(table, run).toArray()))).flat()

export const entriesAt = (db: Database, seqs: number[]) => readAt(db.outbox, seqs)

export const isOutboxEmpty = async (db: Database) => !(await db.outbox.limit(1).first())

/** The outbox entries of some records, each record's in the order that they were written. */
export async function entriesOn(db: Database, streamId: string, targetIds: string[]): Promise<OutboxEntry[]> {
  if (targetIds.length === 0 || (await isOutboxEmpty(db))) return []
  const entries = await Promise.all(targetIds.map((id) => db.outbox.where('targetId').equals(id).toArray()))
  return entries.flat().filter((entry) => entry.streamId === streamId)
}

/** Every logged operation of a stream, with whether it is pending. This reads the whole log, so it is for rare events. */
export async function loggedIn(db: Database, streamId: string) {
  const pending = new Set(await db.outbox.toCollection().primaryKeys())
  const entries = await db.log.filter(({ operation }) => operation.streamId === streamId).toArray()
  return entries.map((entry) => ({ ...entry, isPending: pending.has(entry.seq) }))
}
