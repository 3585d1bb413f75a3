import type { Doc } from '#shared/model/doc.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { applyOperation } from '#shared/operations/apply-operation.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { Problem } from '#shared/operations/problem.ts'
import { findDefinition } from '#shared/operations/registry.ts'
import { hadDigest, readLoggedOperations, replaceArgs } from '../store/change-log.ts'
import { ANY_ACTOR } from '../store/receipts.ts'
import type { LockedStream } from '../sync/locked-stream.ts'
import { argsRestorer } from '../sync/logged-args.ts'
import type { GenuineCopy } from './seals.ts'
import { writeHealed } from './write-healed.ts'

type Logged = Awaited<ReturnType<typeof readLoggedOperations>>[number]

export type Adoption = {
  /** The operations that the copy has and the server lost. */
  lostIds: string[]
  /** The operations that the server has applied since, which are to run again on top of the copy. */
  newer: Logged[]
}

/**
 * Undefined if the copy is from the server's own past, or if the log cannot repeat all that the copy lacks. That happens
 * when the log has been pruned, when the newer work is an import, and when it came back from another restore.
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
  if (newer.length < newerIds.length || newer.some(({ name }) => name === 'issue.import')) return undefined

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

/** Its author had the right to it when it was first applied, so that is not checked again. */
function runAgain(stream: LockedStream, doc: Doc, change: Logged): Doc {
  const { operationId: id, name, targetId, at, actorId, actorName } = change
  // Its text was purged, and the purge follows.
  if (change.args === null) return doc
  const operation: Operation = {
    id,
    name,
    streamId: stream.id,
    targetId,
    at,
    args: withLatestRole(change, doc),
  }
  return applyOperation(operation, {
    actor: { id: actorId, name: actorName ?? '' },
    root: doc.kind === 'issue' ? withOwner(stream.root as Tracker, actorId) : doc,
    issue: doc.kind === 'issue' ? doc : null,
    claimNumber: stream.claimNumber,
    // Loops are undone once all the copies are in place, since one may only seem to be there until then.
    parentOf: () => undefined,
    trusted: true,
  })
}

/** The newest decision on a member's role stands, so that nobody can undo their own removal with an old copy. */
function withLatestRole({ name, args }: Logged, doc: Doc) {
  const definition = findDefinition(name)
  const isRoleChange = name === 'member.set-role' && definition?.scope === 'tracker' && doc.kind === 'tracker'
  return isRoleChange ? (definition.retry?.(args, doc) ?? args) : args
}

/** Changing a comment checks its author's role once more, and that may have been lowered since. */
const withOwner = (tracker: Tracker, personId: string): Tracker => ({
  ...tracker,
  members: tracker.members.map((member) => (member.id === personId ? { ...member, role: 'owner' } : member)),
})
