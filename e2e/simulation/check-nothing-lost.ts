import assert from 'node:assert/strict'
import type { HistoryEntry } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Change } from '#shared/operations/edit-slot.ts'
import { erasureOf, redact } from '#shared/operations/erasure.ts'
import { type Ledger, type Written, wordsIn } from './ledger.ts'
import type { World } from './world.ts'

/** Converging on a loss is a failure, so the end state is checked against what the users did. */
export async function checkNothingLost({ server, devices, ledger }: World) {
  const { records, verdicts } = await server.readAll()
  const attention = (await Promise.all(devices.map(({ tab }) => tab.replica.db.attention.toArray()))).flat()
  const inAttention = new Set(attention.map(({ id }) => id))
  const kept = new Set(wordsIn([records, attention]))
  const discarded = new Set(
    [...ledger.discarded]
      .flatMap((id) => wordsIn(ledger.written.get(id)?.operation.args))
      .concat(removedFromTemplates(ledger)),
  )

  for (const written of ledger.written.values()) {
    const { id, name, streamId } = written.operation
    if (isErased(ledger, written) || isBeyondReach(ledger, written, verdicts)) continue

    // A tracker that the server forgot was uploaded as a new one, by other operations.
    const isUploaded = ledger.uploads.has(`${written.actorId}/${streamId}`)
    const isSeen = inAttention.has(id) || ledger.retried.has(id) || ledger.discarded.has(id)
    assert(
      verdicts.get(id) === 'applied' || isSeen || isUploaded,
      `${name} ${id} was neither applied nor visibly refused`,
    )

    if (isUploaded && name.startsWith('tracker.')) continue
    const gone = written.typed.filter((word) => !kept.has(word) && !discarded.has(word))
    assert.deepEqual(gone, [], `Text typed in ${name} ${id} is nowhere`)
  }

  for (const { streamId, doc } of records) {
    if (doc.kind !== 'issue') continue
    checkNoLoop(
      doc,
      records.flatMap((other) =>
        other.streamId === streamId && other.doc.kind === 'issue' ? other.doc : [],
      ),
    )
    const entries = doc.history.map(({ at, ...entry }) => JSON.stringify(entry))
    assert.equal(new Set(entries).size, entries.length, `Issue ${doc.id} has a history entry twice`)
    assert.equal(
      new Set(doc.comments.map(({ id }) => id)).size,
      doc.comments.length,
      `Issue ${doc.id} has a comment twice`,
    )
    for (const entry of doc.history) checkWasSeen(ledger, doc, entry)
  }
}

/** Settings keep no history, so a word is gone once someone who saw it has taken it out. */
const removedFromTemplates = ({ written }: Ledger) =>
  [...written.values()].flatMap(({ operation: { name, args } }) => {
    if (name !== 'template.edit') return []
    const { base, value } = (args as { body: Change }).body
    return wordsIn(base).filter((word) => !value?.includes(word))
  })

/** An issue that is its own ancestor could be reached from no list of sub-issues. */
function checkNoLoop(issue: Issue, issues: Issue[]) {
  let ancestor: Issue | undefined = issue
  for (let depth = 0; ancestor; depth++) {
    assert(depth <= issues.length, `The parents of ${issue.id} make a loop`)
    const { parentId }: Issue = ancestor
    ancestor = issues.find(({ id }) => id === parentId)
  }
}

/** An owner purged it on purpose. */
function isErased(ledger: Ledger, { operation }: Written) {
  return [...ledger.written.values()].some(({ operation: other }) => {
    if (other.streamId !== operation.streamId) return false
    const erasure = erasureOf(other)
    return other.name === 'tracker.purge' || (erasure && redact(operation, erasure) !== operation)
  })
}

/** The one loss that Cairn admits to: its author lost access and so their copy, and then a backup undid it. */
const isBeyondReach = (ledger: Ledger, { operation, actorId }: Written, verdicts: Map<string, string>) =>
  ledger.everApplied.has(operation.id) &&
  verdicts.get(operation.id) !== 'applied' &&
  ledger.evictions.has(`${actorId}/${operation.streamId}`)

/** The history keeps what an edit replaces, so this also checks that its author had seen it (sync rule 7). */
function checkWasSeen(ledger: Ledger, issue: Issue, entry: HistoryEntry) {
  if (entry.type !== 'changed' && entry.type !== 'edited') return
  const field = entry.type === 'changed' ? entry.field : 'body'
  const seen = basesOf(ledger, ledger.written.get(entry.operationId), field)
  if (seen.length === 0) return

  // An edit has an entry for each place that it changed, and a word may have moved from one to another.
  const added = issue.history.flatMap((other) =>
    other.type === 'edited' && other.operationId === entry.operationId ? other.patch.added : [],
  )
  const [before, after] = entry.type === 'changed' ? [entry.from, entry.to] : [entry.patch.removed, added]
  const known = new Set<string>(wordsIn([after, seen]))
  const unseen =
    field === 'priority'
      ? [before].filter((value) => !seen.includes(value))
      : wordsIn(before).filter((word) => !known.has(word))
  assert.deepEqual(
    unseen,
    [],
    `Operation ${entry.operationId} overwrote what its author had not seen in ${issue.id}`,
  )
}

/** What an edit started from and, if that was its author's own earlier edit, what that started from. */
function basesOf(ledger: Ledger, written: Written | undefined, field: string) {
  const changeIn = ({ operation: { name, args } }: Written) =>
    (name === 'conflict.resolve' ? args : (args as Record<string, unknown>)[field]) as Change | undefined
  const base = written && changeIn(written)?.base
  if (!written || base === undefined) return []

  const own = [...ledger.written.values()].filter(
    ({ actorId, operation }) =>
      actorId === written.actorId && operation.targetId === written.operation.targetId,
  )
  const bases = new Set([base])
  for (const value of bases) {
    for (const change of own.map(changeIn)) if (change?.value === value) bases.add(change.base)
  }
  return [...bases]
}
