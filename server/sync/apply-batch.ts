import { randomUUID } from 'node:crypto'
import type { Root } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Actor } from '#shared/model/person.ts'
import { readAncestors } from '#shared/operations/ancestors.ts'
import { applyOperation } from '#shared/operations/apply-operation.ts'
import { erasureOf } from '#shared/operations/erasure.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { Problem, Refusal, Wait } from '#shared/operations/problem.ts'
import type { Head, Verdict } from '#shared/protocol/wire.ts'
import { type Letter, queueLetters } from '../mail/letter.ts'
import { lettersAbout } from '../mail/letters-about.ts'
import { announceChanges } from '../store/changes.ts'
import type { Queryable } from '../store/database.ts'
import { eraseAroundIssues, eraseTracker, eraseUnlistedFiles } from '../store/erase.ts'
import { readIssues, readNumbers, readParents, type StoredIssue, saveIssues } from '../store/issues.ts'
import { type Receipt, readReceipts, saveReceipts } from '../store/receipts.ts'
import { hadHead, isPurged, lockStream, saveStream } from '../store/streams.ts'

export type Batch = {
  streamId: string
  actor: Actor
  operations: Operation[]
  /** The newest point of the stream that the sender has seen. */
  head?: Head
  /** The server wrote these operations itself. */
  trusted?: boolean
  /** Queue email about what changed. */
  sendsMail?: boolean
}

/** Loads in bulk, applies in memory and writes in bulk, in the caller's transaction. Gives a verdict for each. */
export async function applyBatch(transaction: Queryable, batch: Batch): Promise<Verdict[]> {
  const { streamId, actor, operations, head, trusted } = batch
  const stream = await lockStream(transaction, streamId)
  const isKnown = trusted || streamId === actor.id || isOrWasMember(stream?.doc, actor)

  if (head && isKnown && !(stream && (await hadHead(transaction, { ...stream, id: streamId }, head)))) {
    const forked = new Wait(
      'forked',
      'The server was restored from a backup, and this device is catching up.',
    )
    return operations.map(({ id }) => verdictOf(id, forked))
  }

  const { receipts, issues, ancestors, numbers } = await load(transaction, streamId, operations)
  let root = stream?.doc ?? null
  let version = stream?.version ?? 0
  let changedRoot: { version: number; doc: Root } | undefined
  const changedIssues = new Map<string, StoredIssue>()
  const newReceipts: Receipt[] = []
  const letters: Letter[] = []
  const heldTargets = new Set<string>()

  const claimNumber = (wanted?: number) =>
    wanted === undefined || numbers.taken.has(wanted)
      ? Math.max(numbers.highest, root?.kind === 'tracker' ? root.reservedNumber : 0) + 1
      : wanted

  function apply(operation: Operation): Verdict {
    const { id, targetId } = operation
    if (heldTargets.has(targetId)) throw new Wait('held', 'An earlier change to the same record is waiting.')
    const doc = applyOperation(operation, {
      actor,
      root,
      issue: issues.get(targetId) ?? null,
      claimNumber,
      parentOf: (issueId) => (issues.has(issueId) ? issues.get(issueId)?.parentId : ancestors.get(issueId)),
      trusted,
    })
    // Even when nothing changed the record gets a new version, so that a pull reports the operation as included.
    version++
    if (doc.kind === 'issue') {
      if (batch.sendsMail && root?.kind === 'tracker') {
        letters.push(
          ...lettersAbout({ operation, actor, tracker: root, before: issues.get(doc.id), after: doc }),
        )
      }
      issues.set(doc.id, doc)
      changedIssues.set(doc.id, { version, doc })
      numbers.taken.add(doc.number)
      numbers.highest = Math.max(numbers.highest, doc.number)
    } else {
      root = doc
      changedRoot = { version, doc }
    }
    return { id, status: 'applied', version }
  }

  function judge(operation: Operation): Verdict {
    const { id, targetId } = operation
    const receipt = receipts.get(id)
    if (receipt?.actorId === actor.id) return receipt.verdict
    if (receipt && isKnown)
      return verdictOf(id, new Refusal('id-taken', 'Someone else’s change has the same id.'))

    const verdict = attempt(id, () => apply(operation))
    if (verdict.status === 'waiting') heldTargets.add(targetId)
    else if (isKnown || isOrWasMember(root, actor)) {
      const made = { id, targetId, actorId: actor.id, verdict }
      receipts.set(id, made)
      newReceipts.push(made)
    }
    return verdict
  }

  const verdicts = operations.map(judge)
  await saveReceipts(transaction, streamId, newReceipts)
  if (version > (stream?.version ?? 0)) {
    const purgedIds = [...changedIssues.values()].flatMap(({ doc }) => (doc.purged ? doc.id : []))
    await saveIssues(transaction, streamId, [...changedIssues.values()])
    await (isPurged(root)
      ? eraseTracker(transaction, streamId)
      : eraseAroundIssues(transaction, streamId, purgedIds))
    const erasures = operations.flatMap((operation) => erasureOf(operation)?.issueId ?? [])
    await eraseUnlistedFiles(transaction, streamId, erasures)
    await queueLetters(transaction, letters)
    await saveStream(transaction, streamId, { version, token: randomUUID() }, changedRoot)
    // Those who have just lost access hear of it through their own stream, whose id is their account's.
    const departed = currentMembers(stream?.doc).filter((id) => !currentMembers(root).includes(id))
    await announceChanges(transaction, [streamId, ...departed])
  }
  return verdicts
}

async function load(transaction: Queryable, streamId: string, operations: Operation[]) {
  const receipts = await readReceipts(
    transaction,
    streamId,
    operations.map(({ id }) => id),
  )
  const issues = await readIssues(
    transaction,
    streamId,
    operations.map(({ targetId }) => targetId),
  )
  const wanted = operations
    .map(({ args }) => (args as Partial<Issue> | null)?.number)
    .filter(Number.isSafeInteger)
  return {
    receipts: new Map(receipts.map((receipt) => [receipt.id, receipt])),
    issues: new Map(issues.map((issue) => [issue.id, issue])),
    ancestors: await readAncestors(operations, (ids) => readParents(transaction, streamId, ids)),
    numbers: await readNumbers(transaction, streamId, wanted as number[]),
  }
}

function attempt(id: string, apply: () => Verdict): Verdict {
  try {
    return apply()
  } catch (error) {
    // A fault in one operation's code must not fail the batch, or its sender could never sync anything again.
    const cause = error instanceof Error ? error.name : 'an error'
    return verdictOf(
      id,
      error instanceof Problem ? error : new Wait('failed', `The server could not apply it (${cause}).`),
    )
  }
}

const verdictOf = (id: string, { status, code, message }: Problem): Verdict => ({ id, status, code, message })

const isOrWasMember = (root: Root | null | undefined, actor: Actor) =>
  root?.kind === 'tracker' && root.members.some(({ id }) => id === actor.id)

const currentMembers = (root: Root | null | undefined) =>
  root?.kind === 'tracker' && !root.purged ? root.members.filter(({ role }) => role).map(({ id }) => id) : []
