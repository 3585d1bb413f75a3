import { deriveId } from '#shared/import/derive-id.ts'
import type { Root } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import { type Actor, standingOf } from '#shared/model/person.ts'
import { readAncestors } from '#shared/operations/ancestors.ts'
import { applyOperation } from '#shared/operations/apply-operation.ts'
import { effectsOf } from '#shared/operations/effects.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { Problem, Refusal, Wait } from '#shared/operations/problem.ts'
import { findDefinition } from '#shared/operations/registry.ts'
import type { Head, Verdict } from '#shared/protocol/wire.ts'
import type { Queryable } from '../store/database.ts'
import { readParents } from '../store/issues.ts'
import { ANY_ACTOR, readReceipts } from '../store/receipts.ts'
import { LockedStream } from './locked-stream.ts'
import { loggedArgs } from './logged-args.ts'
import { roomCheck } from './record-sizes.ts'

export type Batch = {
  streamId: string
  actor: Actor
  operations: Operation[]
  /** The newest point of the stream that the sender has seen. */
  head?: Head
  /** The server wrote these operations itself. */
  trusted?: boolean
  /** The ids of operations that the sender saw applied before the server was restored. */
  resent?: ReadonlySet<string>
  /** Records for which an operation ahead of this batch is waiting. */
  heldTargets?: Iterable<string>
}

/** Loads in bulk, applies in memory and writes in bulk, in the caller's transaction. Gives a verdict for each. */
export async function applyBatch(transaction: Queryable, batch: Batch): Promise<Verdict[]> {
  const { streamId, actor, operations, head, trusted, resent } = batch
  const stream = await LockedStream.open(transaction, streamId)
  const isKnown = trusted || streamId === actor.id || isOrWasMember(stream.root, actor)

  if (head && isKnown && !(await stream.hadHead(head))) {
    const forked = new Wait(
      'forked',
      'The server was restored from a backup, and this device is catching up.',
    )
    return operations.map(({ id }) => verdictOf(id, forked))
  }

  const { receipts, ancestors } = await load(stream, operations)
  const heldTargets = new Set(batch.heldTargets)
  const requireRoom = roomCheck(stream)

  function apply(operation: Operation): Verdict {
    const { id, name, targetId, at } = operation
    if (heldTargets.has(targetId)) throw new Wait('held', 'An earlier change to the same record is waiting.')
    const { root = null } = stream
    const issue = stream.issue(targetId)
    const doc = applyOperation(operation, {
      actor,
      root,
      issue: issue ?? null,
      claimNumber: stream.claimNumber,
      parentOf: (issueId) =>
        stream.issue(issueId) ? stream.issue(issueId)?.parentId : ancestors.get(issueId),
      trusted,
    })
    requireRoom(operation)

    // Even when nothing changed the record gets a new version, so that a pull reports the operation as included.
    const { doc: before, operationIds = [] } = stream.record(targetId) ?? {}
    const version = stream.write(doc, [...operationIds, ...listedIds(operation, actor, root)], {
      operationId: id,
      name,
      actorId: actor.id,
      actorName: doc.kind === 'tracker' ? actor.name : null,
      actorStanding: before?.kind === 'tracker' ? standingOf(before.members, actor.id) : null,
      at,
      args: loggedArgs(operation, before, doc),
      effects: doc.kind === 'issue' ? effectsOf(issue, doc) : null,
      isRepeat: resent?.has(id) ?? false,
    })
    return { id, status: 'applied', version }
  }

  function judge(operation: Operation): Verdict {
    const { id, targetId } = operation
    const receipt = receipts.get(id)
    if (receipt?.actorId === actor.id) return receipt.verdict
    if (receipt && isKnown) {
      if (receipt.actorId === ANY_ACTOR && receipt.targetId === targetId) return receipt.verdict
      return verdictOf(id, new Refusal('id-taken', 'Someone else’s change has the same id.'))
    }

    const verdict = attempt(id, () => apply(operation))
    if (verdict.status === 'waiting') heldTargets.add(targetId)
    else if (isKnown || isOrWasMember(stream.root, actor)) {
      const made = { id, targetId, actorId: actor.id, verdict }
      receipts.set(id, made)
      stream.addReceipt(made)
    }
    return verdict
  }

  const verdicts: Verdict[] = []
  for (const operation of operations) {
    verdicts.push(judge(operation))
    await stream.pause()
  }
  await stream.save()
  return verdicts
}

/**
 * What an operation adds to its record's list. A tracker's list starts with an id that only its founder can produce, so
 * that after a restore nobody else can make a tracker that passes for it.
 */
function listedIds({ id, name }: Operation, actor: Actor, root: Root | null): string[] {
  if (findDefinition(name)?.unlisted) return []
  return name === 'tracker.create' && !root ? [deriveId(actor.id, id), id] : [id]
}

async function load(stream: LockedStream, operations: Operation[]) {
  const { transaction, id: streamId } = stream
  const receipts = await readReceipts(
    transaction,
    streamId,
    operations.map(({ id }) => id),
  )
  await stream.loadIssues(operations.map(({ targetId }) => targetId))
  const wanted = operations
    .map(({ args }) => (args as Partial<Issue> | null)?.number)
    .filter(Number.isSafeInteger)
  await stream.loadNumbers(wanted as number[])
  return {
    receipts: new Map(receipts.map((receipt) => [receipt.id, receipt])),
    ancestors: await readAncestors(
      operations,
      (ids) => readParents(transaction, streamId, ids),
      () => stream.pause(),
    ),
  }
}

function attempt(id: string, apply: () => Verdict): Verdict {
  try {
    return apply()
  } catch (error) {
    // A fault in one operation's code must not fail the batch, or its sender could never sync anything again.
    return verdictOf(id, error instanceof Problem ? error : failure(error))
  }
}

export const failure = (error: unknown) =>
  new Wait('failed', `The server could not apply it (${error instanceof Error ? error.name : 'an error'}).`)

export const verdictOf = (id: string, { status, code, message }: Problem): Verdict => ({
  id,
  status,
  code,
  message,
})

export const isOrWasMember = (root: Root | undefined, actor: Pick<Actor, 'id'>) =>
  root?.kind === 'tracker' && root.members.some(({ id }) => id === actor.id)
