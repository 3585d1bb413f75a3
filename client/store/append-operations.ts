import { groupBy } from '#shared/group-by.ts'
import { type Erasure, erasureOf } from '#shared/operations/erasure.ts'
import type { Intent } from '#shared/operations/intent.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { undoIntents } from '#shared/undo/undo-intents.ts'
import { dropStream, eraseFromLog } from './erase.ts'
import { enqueue } from './outbox.ts'
import type { Replica } from './replica.ts'
import { StreamWriter } from './stream-writer.ts'

/** Writes operations to their rows and to the outbox, inside the caller's transaction (sync rule 1). Returns their undo. */
export async function appendOperations(replica: Replica, operations: Operation[]): Promise<Intent[]> {
  const undo: Intent[][] = []
  for (const [streamId, inStream] of groupBy(operations, (operation) => operation.streamId)) {
    const writer = await StreamWriter.open(
      replica,
      streamId,
      inStream.map(({ targetId }) => targetId),
    )
    await writer.readAncestors(inStream)
    const seqs = await enqueue(replica.db, inStream)
    for (const [index, operation] of inStream.entries()) writer.apply(operation, seqs[index] ?? 0)
    undo.push(writer.changes().flatMap(({ before, after }) => undoIntents(streamId, before, after)))
    await writer.save()

    const root = writer.row(streamId)?.doc
    const isOnlyCopy = !replica.syncs || writer.stream.lapse === 'unknown'
    if (isOnlyCopy && root?.kind === 'tracker' && root.purged) {
      await dropStream(replica.db, streamId, 'everything')
      continue
    }
    const erasures = inStream.flatMap((operation): Erasure | [] => erasureOf(operation) ?? [])
    await eraseFromLog(replica.db, streamId, erasures, 'everything')
  }
  return undo.reverse().flat()
}

/** Like `appendOperations`, for operations that were accepted once: one that no longer applies is queued all the same. */
export async function requeueOperations(replica: Replica, streamId: string, operations: Operation[]) {
  const targetIds = operations.map(({ targetId }) => targetId)
  const writer = await StreamWriter.open(replica, streamId, targetIds)
  await enqueue(replica.db, operations)
  await writer.rebase(targetIds)
  await writer.save()
}
