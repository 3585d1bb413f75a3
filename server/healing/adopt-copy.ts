import type { Doc } from '#shared/model/doc.ts'
import type { HistoryEntry } from '#shared/model/history.ts'
import { Problem } from '#shared/operations/problem.ts'
import { hadDigest, type LoggedOperation, readLoggedOperations, replaceArgs } from '../store/change-log.ts'
import { ANY_ACTOR } from '../store/receipts.ts'
import type { StoredRecord } from '../store/records.ts'
import type { LockedStream } from '../sync/locked-stream.ts'
import { argsRestorer } from '../sync/logged-args.ts'
import { runAgain } from './run-again.ts'
import type { GenuineCopy } from './seals.ts'
import { CAIRN, writeHealed } from './write-healed.ts'

export type Adoption = {
  /** The operations that the copy has and the server lost. */
  lostIds: string[]
  /** The operations that the server has applied since, which are to run again on top of the copy. */
  newer: LoggedOperation[]
}

/**
 * Undefined if the copy is from the server's own past, or if the log cannot repeat all that the copy lacks. That happens
 * when the log has been pruned, when the newer work came back from another restore, and when it is imported history.
 */
export async function planAdoption(stream: LockedStream, copy: GenuineCopy): Promise<Adoption | undefined> {
  const { transaction } = stream
  const current = stream.record(copy.doc.id)
  const [held, copied] = [new Set(current?.operationIds), new Set(copy.operationIds)]
  const lostIds = copy.operationIds.filter((id) => !held.has(id))
  if (!current || isTombstone(current.doc)) return lostIds.length > 0 ? { lostIds, newer: [] } : undefined
  if (await hadDigest(transaction, stream.id, copy.doc.id, copy.digest)) return undefined

  const newerIds = current.operationIds.filter((id) => !copied.has(id))
  const lastId = copy.operationIds.at(-1)
  const logged = await readLoggedOperations(
    transaction,
    stream.id,
    copy.doc.id,
    newerIds.concat(lastId ?? []),
  )
  const byId = new Map(logged.map((change) => [change.operationId, change]))
  // A copy with nothing lost still counts if its operations were sent again, as they may have come in another order.
  if (lostIds.length === 0 && !byId.has(lastId ?? '')) return undefined
  const newer = newerIds.flatMap((id) => byId.get(id) ?? [])
  if (newer.length < newerIds.length || holdsImportedHistory(current, copy)) return undefined

  const argsOf = argsRestorer(current.doc)
  return {
    lostIds,
    newer: newer.map((change) => ({ ...change, args: argsOf({ ...change, id: change.operationId }) })),
  }
}

/** Puts the copy in the record's place, and runs the newer operations again on top of it. */
export async function adoptCopy(stream: LockedStream, copy: GenuineCopy, { lostIds, newer }: Adoption) {
  const targetId = copy.doc.id
  const copyDigest = copy.digest
  for (const id of lostIds) {
    const verdict = { id, status: 'applied', version: stream.nextVersion() } as const
    stream.addReceipt({ id, targetId, actorId: ANY_ACTOR, verdict })
  }

  const current = stream.record(targetId)
  if (current && isTombstone(current.doc))
    return writeHealed(stream, current.doc, {
      operationIds: [...lostIds, ...current.operationIds],
      copyDigest,
    })

  const operationIds = [...copy.operationIds]
  let { doc } = copy
  for (const change of newer) {
    const { operationId: id, actorId } = change
    try {
      doc = runAgain(stream, doc, change)
      operationIds.push(id)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      // Its author's next pull says so, and their device puts it under "Needs attention".
      const { code, message } = error
      const verdict = { id, status: 'refused', code, message, version: stream.nextVersion() } as const
      stream.addReceipt({ id, targetId, actorId, verdict })
    }
    await stream.pause()
  }
  writeHealed(stream, doc, { operationIds, copyDigest })

  // An edit may now have merged or become a conflict, and then the history no longer gives its texts.
  await replaceArgs(
    stream.transaction,
    stream.id,
    newer.filter(({ args }) => typeof (args as { body?: unknown } | null)?.body === 'object'),
  )
}

const isTombstone = (doc: Doc) => doc.kind === 'issue' && doc.purged === true

/** An import can bring history entries, which belong to no listed operation and so cannot be made again. */
function holdsImportedHistory({ doc, operationIds }: StoredRecord, copy: GenuineCopy) {
  if (doc.kind !== 'issue' || copy.doc.kind !== 'issue') return false
  const accountedFor = new Set([...operationIds, ...copy.doc.history.map(({ operationId }) => operationId)])
  const purgedIds = new Set(copy.doc.comments.flatMap(({ id, purged }) => (purged ? id : [])))
  const isPurgedInCopy = (entry: HistoryEntry) => 'commentId' in entry && purgedIds.has(entry.commentId ?? '')
  return (
    !copy.doc.purged &&
    doc.history.some(
      (entry) => entry.by !== CAIRN.id && !accountedFor.has(entry.operationId) && !isPurgedInCopy(entry),
    )
  )
}
