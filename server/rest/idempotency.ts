import { randomUUID } from 'node:crypto'
import { deriveId } from '#shared/import/derive-id.ts'
import { ApiError } from '../http/api-error.ts'
import type { Queryable } from '../store/database.ts'
import { readIssues } from '../store/issues.ts'
import { readReceipts } from '../store/receipts.ts'
import type { Call } from './endpoint.ts'

/**
 * The key alone gives the new record its id, and with the request it gives the operation its id. A repeat thus
 * finds its receipt (sync rule 4), and another request under the same key finds only the record.
 */
export function idempotency(c: Call, request: unknown) {
  const key = c.req.header('Idempotency-Key')
  const recordId = key ? deriveId(c.var.account.id, c.req.path, key) : randomUUID()
  const operationId = deriveId(recordId, JSON.stringify(request))
  const trackerId = c.var.tracker.id

  async function isRepeat(database: Queryable, issueId: string, commentId?: string) {
    if (!key) return false
    if ((await readReceipts(database, trackerId, [operationId])).length > 0) return true
    const [issue] = await readIssues(database, trackerId, [issueId])
    if (!issue || (commentId && !issue.comments.some(({ id }) => id === commentId))) return false
    throw new ApiError(422, 'key-reused', 'Idempotency-Key: It has been used for a different request.')
  }

  return { recordId, operationId, isRepeat }
}
