import type pg from 'pg'
import { type Actor, roleOf } from '#shared/model/person.ts'
import { purgeOfOriginal } from '#shared/move/purge-of-original.ts'
import { erasureOf } from '#shared/operations/erasure.ts'
import type { Operation } from '#shared/operations/operation.ts'
import type { Verdict } from '#shared/protocol/wire.ts'
import { transaction } from '../store/database.ts'
import { readIssues } from '../store/issues.ts'
import { readOriginals } from '../store/originals.ts'
import { lockStream } from '../store/streams.ts'
import { runAs } from './run-as.ts'

/**
 * A move leaves the original in its tracker's trash, so what a push purged from a copy is purged from there too.
 * That takes an owner of the original's tracker, or any editor could destroy an issue by moving it to a tracker of
 * their own. Each original has a transaction to itself, so that no two trackers are locked at once.
 */
export async function purgeOriginals(
  pool: pg.Pool,
  actor: Actor,
  operations: Operation[],
  verdicts: Verdict[],
) {
  const applied = new Set(verdicts.flatMap(({ id, status }) => (status === 'applied' ? id : [])))
  for (const operation of operations) {
    const erasure = applied.has(operation.id) && erasureOf(operation)
    if (!erasure) continue
    const copy = { trackerId: operation.streamId, issueId: erasure.issueId }
    // Oldest first: if this is cut short, the pointers that a second try follows are still there.
    for (const { trackerId, issueId } of await readOriginals(pool, copy)) {
      await transaction(
        pool,
        async (client) => {
          const root = (await lockStream(client, trackerId))?.doc
          if (root?.kind !== 'tracker' || roleOf(root.members, actor.id) !== 'owner') return
          const [original] = await readIssues(client, trackerId, [issueId])
          const intent = original && purgeOfOriginal(trackerId, original, erasure.commentId)
          if (intent) await runAs(client, actor, intent)
        },
        { streamId: trackerId },
      )
    }
  }
}
