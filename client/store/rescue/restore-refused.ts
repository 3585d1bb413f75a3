import { introducedIds, typedText, usesAny } from '#shared/operations/describe-operation.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { enqueue, withdraw } from '../outbox.ts'
import type { Replica } from '../replica.ts'
import { subjectOf } from '../subject-of.ts'
import { keepTexts } from './restore-drafts.ts'

export type Refused = { reason: string; operation: Operation; subject?: string }

/** Lists changes under "Needs attention" again. None is applied or sent until its reader retries it. */
export async function restoreRefused(replica: Replica, trackerId: string, changes: Refused[]) {
  const { db } = replica
  // A tracker that is only on the device has no "Needs attention".
  if (!replica.syncs) {
    const texts = changes.map(({ operation }) => typedText(operation))
    return keepTexts(replica, trackerId, texts)
  }

  await replica.write(async () => {
    const listed = await db.attention.bulkGet(changes.map(({ operation }) => operation.id))
    const fresh = inWrittenOrder(changes.filter((_, index) => !listed[index]))
    // An entry goes back into the log under its `seq` if it turns out to have landed, so each needs one of its own.
    const seqs = await enqueue(
      db,
      fresh.map(({ operation }) => operation),
    )
    await withdraw(
      db,
      seqs.map((seq) => ({ seq })),
    )

    const causes: { id: string; creates: Set<string> }[] = []
    for (const [index, { reason, operation, subject }] of fresh.entries()) {
      const { id, targetId } = operation
      const created = introducedIds(operation)
      const cause = causes.find(({ creates }) => usesAny(operation, creates))
      if (cause) for (const each of created) cause.creates.add(each)
      else if (created.length > 0) causes.push({ id, creates: new Set(created) })

      const row = await (targetId === trackerId
        ? db.trackers.get(trackerId)
        : db.issues.get([trackerId, targetId]))
      await db.attention.put({
        id,
        seq: seqs[index] ?? 0,
        operation,
        causeId: cause?.id ?? id,
        code: 'imported',
        message: reason,
        subject: subject ?? subjectOf(row?.doc),
        answered: true,
      })
    }
  })
}

/** A file lists them in no order. Among those of one moment, what creates something goes first. */
function inWrittenOrder(changes: Refused[]) {
  const rank = ({ operation }: Refused) => {
    const created = introducedIds(operation)
    if (created.length === 0) return 3
    if (operation.targetId === operation.streamId) return 0
    return created.includes(operation.targetId) ? 1 : 2
  }
  return changes.toSorted((a, b) => a.operation.at - b.operation.at || rank(a) - rank(b))
}
