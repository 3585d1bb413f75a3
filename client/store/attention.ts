import { groupBy } from '#shared/group-by.ts'
import { introducedIds, usesAny } from '#shared/operations/describe-operation.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { Problem } from '#shared/operations/problem.ts'
import { findDefinition } from '#shared/operations/registry.ts'
import { appendOperations, requeueOperations } from './append-operations.ts'
import type { AttentionEntry } from './database.ts'
import { type Pending, withdraw, withOperations } from './outbox.ts'
import type { Replica } from './replica.ts'
import { StreamWriter } from './stream-writer.ts'
import { subjectOf } from './subject-of.ts'

export type Reason = Pick<AttentionEntry, 'code' | 'message' | 'answered'>

/**
 * Moves a pending operation and those that depend on it to "Needs attention", and rolls their rows back (sync
 * rule 6). `settled` are operations with a verdict of their own. Runs inside the caller's transaction.
 */
export async function setAside(
  replica: Replica,
  refused: Pending,
  reason: Reason,
  settled: ReadonlySet<string>,
) {
  const { db } = replica
  if (!(await db.outbox.get(refused.seq))) return

  const group = [refused, ...(await dependentsOf(replica, refused, settled))]
  const targetIds = group.map(({ targetId }) => targetId)
  const writer = await StreamWriter.open(replica, refused.streamId, targetIds)
  // An issue whose creation was refused a moment ago has no row any more.
  const known = writer.row(refused.targetId)
    ? undefined
    : await db.attention.filter(({ operation }) => operation.targetId === refused.targetId).first()
  await db.attention.bulkPut(
    group.map(({ seq, id, operation }) => ({
      ...reason,
      answered: reason.answered && id === refused.id,
      seq,
      id,
      operation,
      causeId: refused.id,
      subject: subjectOf(writer.row(operation.targetId)?.doc) || (known?.subject ?? ''),
    })),
  )
  await withdraw(db, group)
  await writer.rebase(targetIds)
  await writer.save()
}

async function dependentsOf({ db }: Replica, refused: Pending, settled: ReadonlySet<string>) {
  const lacking = new Set(introducedIds(refused.operation))
  if (lacking.size === 0) return []
  const later = await db.outbox.where('seq').above(refused.seq).toArray()
  const open = later.filter(({ id, streamId }) => streamId === refused.streamId && !settled.has(id))
  return (await withOperations(db, open)).filter(({ operation }) => {
    const depends = usesAny(operation, lacking)
    if (depends) for (const id of introducedIds(operation)) lacking.add(id)
    return depends
  })
}

/** For an operation that may wait for ever. */
export async function stopWaiting(replica: Replica, seq: number, message: string) {
  await replica.write(async () => {
    const entry = await replica.db.outbox.get(seq)
    const [pending] = await withOperations(replica.db, entry ? [entry] : [])
    if (pending) await setAside(replica, pending, { code: 'given-up', message, answered: false }, new Set())
  })
}

/** Each group is a refused operation followed by its dependents. */
export async function readAttention({ db }: Replica): Promise<AttentionEntry[][]> {
  const entries = (await db.attention.toArray()).sort((a, b) => a.seq - b.seq)
  return [...groupBy(entries, ({ causeId }) => causeId).values()]
}

/** Queues a group again. If its first operation still cannot apply, this keeps the group, with the new reason, and throws it. */
export async function retry(replica: Replica, causeId: string) {
  try {
    await requeueGroup(replica, causeId)
  } catch (error) {
    if (error instanceof Problem)
      await replica.write(() =>
        replica.db.attention.update(causeId, { code: error.code, message: error.message }),
      )
    throw error
  }
  replica.onCommit()
}

async function requeueGroup(replica: Replica, causeId: string) {
  const { db } = replica
  await replica.write(async () => {
    const [first, ...rest] = await db.attention.filter((entry) => entry.causeId === causeId).sortBy('seq')
    if (!first) return
    await appendOperations(replica, [await secondTry(replica, first)])
    await requeueOperations(
      replica,
      first.operation.streamId,
      rest.map(({ operation }) => operation),
    )
    await db.attention.bulkDelete([first, ...rest].map(({ id }) => id))
  })
}

async function secondTry(replica: Replica, { operation, answered }: AttentionEntry): Promise<Operation> {
  if (!answered) return operation
  const definition = findDefinition(operation.name)
  const root = (await StreamWriter.open(replica, operation.streamId, [])).row(operation.streamId)?.doc
  const args = root && definition?.scope === root.kind && definition.retry?.(operation.args, root as never)
  return { ...operation, id: replica.newId(), args: args || operation.args }
}

export async function discard(replica: Replica, entries: AttentionEntry[]) {
  await replica.write(() => replica.db.attention.bulkDelete(entries.map(({ id }) => id)))
}

export async function putBack(replica: Replica, discarded: AttentionEntry[]) {
  await replica.write(() => replica.db.attention.bulkPut(discarded))
}
