import { v5 as derivedId } from 'uuid'
import type { Doc } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import { type PersonId, roleOf } from '#shared/model/person.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { withoutComment } from '#shared/operations/erasure.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { lacksAnything, recoveryIntents } from '#shared/recovery/recovery-intents.ts'
import { personalOfTracker } from '#shared/recovery/tracker-personal.ts'
import { translateCopy } from '#shared/recovery/translate-copy.ts'
import { requeueOperations } from './append-operations.ts'
import { type Row, serverCopy } from './database.ts'
import { addDraft, formOf, storeShadowDrafts } from './drafts.ts'
import { dropStream } from './erase.ts'
import { carryFiles } from './files/carry-files.ts'
import { loggedIn } from './outbox.ts'
import { addPersonal, readPersonal } from './personal-data.ts'
import type { Replica } from './replica.ts'
import { StreamWriter } from './stream-writer.ts'

const ISSUES_PER_STEP = 250

/** A new id that is the same on every try, so that a repeat adds nothing. */
const idIn = (trackerId: string, oldId: string) => derivedId(`${trackerId}/${oldId}`, derivedId.URL)

/** A tracker in one of the device's databases. */
export type Place = { replica: Replica; trackerId: string }

/**
 * Adds what only a lost tracker's copy holds to the tracker that carries it on, and then removes the copy (sync rule
 * 11). Returns false if it has to be called again after the next sync. Every step can be repeated.
 *
 * It compares twice, the second time once the server has confirmed the first. Another device may be uploading the same
 * issues meanwhile, and importing an issue that has just arrived would drop the edits that only this copy has.
 */
export async function joinCopy(from: Place, to: Place): Promise<boolean> {
  const { db } = from.replica
  if ((await db.streams.get(from.trackerId))?.joining !== to.trackerId) {
    await addConfirmedWork(from, to, { offersRest: false })
    await from.replica.write(() => db.streams.update(from.trackerId, { joining: to.trackerId }))
  }
  if (await to.replica.db.outbox.filter(({ streamId }) => streamId === to.trackerId).first()) return false
  await addConfirmedWork(from, to, { offersRest: true })
  return handOver(from, to)
}

/** The settings as the server last had them, or as they are if it never did. */
export async function readSettings({ replica, trackerId }: Place): Promise<Tracker | undefined> {
  const row = await replica.db.trackers.get(trackerId)
  return serverCopy(row) ?? row?.doc
}

/** Undefined if either tracker has left the device, as the copy has when another tab was quicker. */
async function readTranslation(from: Place, to: Place) {
  const [old, current] = [await readSettings(from), (await to.replica.db.trackers.get(to.trackerId))?.doc]
  if (!old || !current) return undefined
  const translate = translateCopy(
    { tracker: old, accountId: from.replica.actor.id },
    { tracker: current, accountId: to.replica.actor.id },
  )
  return { old, current, translate }
}

/** Adds what the server once had. With `offersRest`, what this account may not add is offered as lost work. */
export async function addConfirmedWork(from: Place, to: Place, { offersRest }: { offersRest: boolean }) {
  const translation = await readTranslation(from, to)
  if (!translation) return
  const { old, current, translate } = translation
  const { db } = from.replica
  const { replica, trackerId } = to

  const upTo = (await db.streams.get(from.trackerId))?.lastNumber ?? 0
  const highest = Math.max(current.reservedNumber, (await replica.db.streams.get(trackerId))?.lastNumber ?? 0)
  if (upTo > highest && roleOf(current.members, replica.actor.id) === 'owner')
    await replica.save([{ name: 'tracker.reserve-numbers', trackerId, args: { upTo } }])

  await addRecords(to, [translate.doc(old)], offersRest)
  for (let afterId: string | undefined = ''; afterId !== undefined; ) {
    const rows: Row<Issue>[] = await db.issuesOf(from.trackerId, afterId).limit(ISSUES_PER_STEP).toArray()
    await addRecords(to, rows.flatMap((row) => serverCopy(row) ?? []).map(translate.issue), offersRest)
    afterId = rows.at(-1)?.id
  }
  replica.onCommit()
}

async function addRecords({ replica, trackerId }: Place, records: Doc[], offersRest: boolean) {
  const accountId = replica.actor.id
  const ids = records.map(({ id }) => id)
  await replica.write(async () => {
    const before = await StreamWriter.open(replica, trackerId, ids)
    const tracker = before.row(trackerId)?.doc
    if (tracker?.kind !== 'tracker') return
    const isOwner = roleOf(tracker.members, accountId) === 'owner'
    const copies = records.map((record) => withoutErased(record, before.row(record.id)?.doc))
    const intents = copies.flatMap((copy): Intent[] => {
      const now = before.row(copy.id)?.doc ?? null
      const part = isOwner ? copy : ownPart(copy, now, accountId)
      return part ? recoveryIntents(part, now, tracker, accountId) : []
    })
    const operations = intents.map((intent) => replica.stamp(intent))
    await requeueOperations(replica, trackerId, operations)
    if (!offersRest) return

    const after = await StreamWriter.open(replica, trackerId, ids)
    const settings = after.row(trackerId)?.doc as Tracker
    const rest = copies.filter((copy) => lacksAnything(copy, after.row(copy.id)?.doc ?? null, settings))
    await replica.db.lost.bulkAdd(rest.map((doc) => ({ streamId: trackerId, doc })))
  })
}

/** A copy that has not synced for a while still holds comments that were purged since, and their files. */
function withoutErased(copy: Doc, now: Doc | undefined): Doc {
  if (copy.kind !== 'issue' || now?.kind !== 'issue') return copy
  const erased = copy.comments.filter(({ id }) =>
    now.comments.some((comment) => comment.id === id && comment.purged),
  )
  const attachments = copy.attachments?.filter(({ id }) => !erased.some(({ body }) => body.includes(id)))
  return erased.reduce<Issue>((issue, { id }) => withoutComment(issue, id), { ...copy, attachments })
}

/** Only an owner can add other people's words under their names. Anyone else is asked before doing it under their own. */
function ownPart(copy: Doc, now: Doc | null, accountId: PersonId): Doc | undefined {
  if (copy.kind !== 'issue') return copy
  if (!now && copy.author !== accountId) return undefined
  return { ...copy, comments: copy.comments.filter(({ author }) => author === accountId) }
}

/** Moves what was never sent, and removes the copy. Returns false, and keeps it, if more was written to it meanwhile. */
export async function handOver(from: Place, to: Place): Promise<boolean> {
  const translate = (await readTranslation(from, to))?.translate
  if (!translate) return !(await readSettings(from))
  const { replica, trackerId } = to
  const { db } = replica
  await storeShadowDrafts(from.replica, from.trackerId)
  const unsent = await from.replica.read(() => readUnsent(from))

  await replica.write(async () => {
    const queued = new Set((await loggedIn(db, trackerId)).map(({ operation }) => operation.id))
    const operations = unsent.pending
      // Access is never carried over.
      .filter(({ name }) => name !== 'tracker.create' && !name.startsWith('member.'))
      // The server may hold a receipt for the old id under the old account.
      .map((operation) => ({
        ...translate.operation(operation),
        id: idIn(trackerId, operation.id),
      }))
      .filter(({ id }) => !queued.has(id))
    await requeueOperations(replica, trackerId, operations)
    await db.attention.bulkPut(
      unsent.refused.map((entry) => ({ ...entry, operation: translate.operation(entry.operation) })),
    )
    await db.lost.bulkAdd(unsent.lost.map(({ doc }) => ({ streamId: trackerId, doc: translate.doc(doc) })))
  })
  for (const draft of unsent.drafts) await addDraft(replica, trackerId, formOf(draft), draft.value)
  await carryFiles(from.replica, from.trackerId, replica, trackerId)
  await carryPersonal(from, to)

  return from.replica.write(async () => {
    const { pending, drafts } = await readUnsent(from)
    if (JSON.stringify([pending, drafts]) !== JSON.stringify([unsent.pending, unsent.drafts])) return false
    await dropStream(from.replica.db, from.trackerId, 'everything')
    await from.replica.db.attention.filter(({ operation }) => operation.streamId === from.trackerId).delete()
    return true
  })
}

async function carryPersonal(from: Place, { replica, trackerId }: Place) {
  const issueIds = new Set((await from.replica.db.issuesOf(from.trackerId).primaryKeys()).map(([, id]) => id))
  const personal = personalOfTracker([await readPersonal(from.replica)], from.trackerId, issueIds)
  // In the same account, a view's id is taken by the view of the old tracker.
  const views = personal.views.map((view) => ({ ...view, id: idIn(trackerId, view.id) }))
  await addPersonal(replica, trackerId, { ...personal, views })
}

async function readUnsent({ replica: { db }, trackerId }: Place) {
  return {
    pending: (await loggedIn(db, trackerId)).flatMap(({ isPending, operation }) =>
      isPending ? operation : [],
    ),
    refused: await db.attention.filter(({ operation }) => operation.streamId === trackerId).toArray(),
    drafts: await db.drafts.filter((draft) => draft.trackerId === trackerId).toArray(),
    lost: await db.lost.filter(({ streamId }) => streamId === trackerId).toArray(),
  }
}
