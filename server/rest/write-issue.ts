import { randomUUID } from 'node:crypto'
import type { Issue } from '#shared/model/issue.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { type Intent, toOperation } from '#shared/operations/intent.ts'
import { ApiError } from '../http/api-error.ts'
import type { Services } from '../services.ts'
import { type Queryable, transaction } from '../store/database.ts'
import { readIssues } from '../store/issues.ts'
import { lockStream, readTracker } from '../store/streams.ts'
import { applyBatch } from '../sync/apply-batch.ts'
import type { Call } from './endpoint.ts'

/** `lastId` is the id of the last operation. */
type Plan = { issueId: string; intents: Intent[]; lastId?: string }

/**
 * Plans under the tracker's lock, so that it starts from current values, and applies all of the plan or none as
 * the caller's own operations. Returns the issue and its tracker as they then are.
 */
export const writeIssue = (
  c: Call,
  { pool }: Services,
  plan: (client: Queryable, tracker: Tracker) => Promise<Plan>,
) =>
  transaction(
    pool,
    async (client) => {
      const {
        account: actor,
        tracker: { id: streamId },
      } = c.var
      const locked = (await lockStream(client, streamId))?.doc as Tracker
      if (locked.deletedAt) throw new ApiError(409, 'in-trash', 'This tracker is in the trash.')

      const { issueId, intents, lastId } = await plan(client, locked)
      const operations = intents.map((intent, index) => {
        const id = (index === intents.length - 1 && lastId) || randomUUID()
        return toOperation(intent, { id, at: Date.now(), actorId: actor.id })
      })
      for (const verdict of await applyBatch(client, { streamId, actor, operations })) {
        if (verdict.status === 'applied') continue
        const isLoop = verdict.code === 'loop'
        throw new ApiError(
          isLoop ? 400 : 409,
          verdict.code,
          `${isLoop ? 'parentId: ' : ''}${verdict.message}`,
        )
      }
      const [issue] = await readIssues(client, streamId, [issueId])
      return { issue: issue as Issue, tracker: (await readTracker(client, streamId)) as Tracker }
    },
    { streamId: c.var.tracker.id },
  )
