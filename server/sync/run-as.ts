import { randomUUID } from 'node:crypto'
import type { Actor } from '#shared/model/person.ts'
import { type Intent, toOperation } from '#shared/operations/intent.ts'
import { ApiError } from '../http/api-error.ts'
import type { Queryable } from '../store/database.ts'
import { applyBatch } from './apply-batch.ts'

/**
 * The server writes an operation on someone's behalf, having checked their right to it. Running it again under
 * the same id changes nothing. If it does not apply, this throws, so that the caller's transaction rolls back.
 * `isRepeat` says that it was applied before a restore, so that it is not emailed again.
 */
export async function runAs(
  transaction: Queryable,
  actor: Actor,
  intent: Intent,
  id: string = randomUUID(),
  { isRepeat = false } = {},
) {
  const operation = toOperation(intent, { id, at: Date.now(), actorId: actor.id })
  const [verdict] = await applyBatch(transaction, {
    streamId: operation.streamId,
    actor,
    operations: [operation],
    trusted: true,
    resent: new Set(isRepeat ? [id] : []),
  })
  if (verdict && verdict.status !== 'applied') throw new ApiError(409, verdict.code, verdict.message)
}
