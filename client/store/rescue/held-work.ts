import type { Doc } from '#shared/model/doc.ts'
import { introducedIds, typedText } from '#shared/operations/describe-operation.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { termKinds, termsOf } from '#shared/operations/tracker/term-kinds.ts'
import { readIssues } from '../read-issues.ts'
import type { Replica } from '../replica.ts'

export type HeldWork = Awaited<ReturnType<typeof readHeldWork>>

/** A retry gives a refused operation a new id, and keeps these. */
const retryKey = ({ name, targetId, at }: Operation) => `${name} ${targetId} ${at}`

/** What a database already has of one stream, so that an import adds nothing twice. */
export async function readHeldWork(replica: Replica, streamId: string, targetIds: string[]) {
  const { db, actor } = replica
  const root = (await (streamId === actor.id ? db.personal : db.trackers).get(streamId))?.doc
  const issues = await readIssues(replica, streamId, [...new Set(targetIds)])
  const docs = new Map<string, Doc>([...(root ? [root] : []), ...issues].map((doc) => [doc.id, doc]))
  const ids = new Set([...docs.values()].flatMap(idsIn))
  const retryKeys = new Set<string>()

  function note({ operation }: { operation: Operation }) {
    if (operation.streamId !== streamId) return
    ids.add(operation.id)
    retryKeys.add(retryKey(operation))
  }
  await db.log.each(note)
  await db.attention.each(note)

  function isCreated(operation: Operation) {
    const created = introducedIds(operation)
    // An import of earlier history names its issue, but does not create it.
    const addsHistory = (operation.args as { earlier?: true } | null)?.earlier
    return created.length > 0 && !addsHistory && created.every((id) => ids.has(id))
  }

  return {
    root,
    docs,
    hasId: (id: string) => ids.has(id),
    /** Some operations leave no trace here. Those are sent again, and the server knows them by their ids. */
    hasPending: (operation: Operation) => ids.has(operation.id) || isCreated(operation),
    /** A change can be refused because its comment exists with other text, so the text must match too. */
    hasRefused(operation: Operation) {
      if (ids.has(operation.id) || retryKeys.has(retryKey(operation))) return true
      if (!isCreated(operation)) return false
      const held = JSON.stringify(docs.get(operation.targetId))
      return typedText(operation)
        .split('\n\n')
        .every((part) => held.includes(JSON.stringify(part).slice(1, -1)))
    },
  }
}

/** The ids of a record, of what it holds, and of the operations that its history names. */
function idsIn(doc: Doc): string[] {
  if (doc.kind === 'personal') return doc.views.map(({ id }) => id)
  if (doc.kind === 'tracker')
    return [doc.id, ...termKinds.flatMap((kind) => termsOf(doc, kind).map(({ id }) => id))]
  return [
    doc.id,
    ...doc.comments.map(({ id }) => id),
    ...[...doc.history, ...doc.conflicts].map(({ operationId }) => operationId),
  ]
}
