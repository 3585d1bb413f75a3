import { pinFormerNumbers } from '#shared/markdown/pin-references.ts'
import type { Doc } from '#shared/model/doc.ts'
import type { Change } from '#shared/operations/edit-slot.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { type OutboxEntry, type Renumbered, type Row, serverCopy } from '../database.ts'
import { loggedIn } from '../outbox.ts'
import type { Replica } from '../replica.ts'
import { StreamWriter } from '../stream-writer.ts'

type Arrival = { doc: Doc; before: Row | undefined }

/**
 * An issue that comes back after a restore gets a new number if another has taken its own (sync rule 11). Its author is
 * told, and unsent text that names the former number is made to name the issue. `entries` were pending on the arrivals.
 */
export async function followRenumbering(
  replica: Replica,
  streamId: string,
  arrivals: Arrival[],
  entries: OutboxEntry[],
) {
  const resentIds = new Set(
    entries.flatMap(({ targetId, includedIn }) => (includedIn === undefined ? [] : targetId)),
  )
  const changes = arrivals.flatMap(({ doc, before }) => {
    if (
      doc.kind !== 'issue' ||
      doc.purged ||
      before?.doc.kind !== 'issue' ||
      before.doc.number === doc.number
    )
      return []
    // A number that the server never granted was shown as provisional, so its change is no news.
    if (!serverCopy(before) && !resentIds.has(doc.id)) return []
    return { issueId: doc.id, from: before.doc.number, to: doc.number, author: doc.author }
  })
  if (changes.length === 0) return

  await pinInUnsentText(replica, streamId, new Map(changes.map(({ from, issueId }) => [from, issueId])))
  const own = changes.flatMap(({ author, ...change }) => (author === replica.actor.id ? change : []))
  if (own.length > 0) await tellAuthor(replica, streamId, own)
}

async function tellAuthor({ db }: Replica, trackerId: string, changes: Renumbered[]) {
  const id = `renumbered/${trackerId}`
  const renumbered = [...((await db.notices.get(id))?.renumbered ?? []), ...changes].sort(
    (a, b) => a.from - b.from,
  )
  await db.notices.put({
    id,
    type: 'renumbered',
    trackerId,
    issueId: renumbered[0]?.issueId,
    subject: '',
    renumbered,
  })
}

async function pinInUnsentText(replica: Replica, streamId: string, issueIds: Map<number, string>) {
  const pinned = (await loggedIn(replica.db, streamId)).flatMap(({ seq, operation, isPending }) => {
    const changed = isPending && withPinnedBody(operation, issueIds)
    return changed ? { seq, operation: changed } : []
  })
  await replica.db.log.bulkPut(pinned)
  const targetIds = pinned.map(({ operation }) => operation.targetId)
  const writer = await StreamWriter.open(replica, streamId, targetIds)
  await writer.rebase(targetIds)
  await writer.save()
}

/** Undefined if there is nothing to pin. A body is a text, or a change from one text to another. */
function withPinnedBody(operation: Operation, issueIds: Map<number, string>): Operation | undefined {
  const args = operation.args as { body?: string | Change<string> }
  if (!args.body) return undefined
  const pin = (text: string) => pinFormerNumbers(text, issueIds)
  const body =
    typeof args.body === 'string'
      ? pin(args.body)
      : { base: pin(args.body.base), value: pin(args.body.value) }
  return JSON.stringify(body) === JSON.stringify(args.body)
    ? undefined
    : { ...operation, args: { ...args, body } }
}
