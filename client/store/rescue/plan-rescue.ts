import { splitImport } from '#shared/archive/split-import.ts'
import { groupBy } from '#shared/group-by.ts'
import { deriveId } from '#shared/import/derive-id.ts'
import type { Doc } from '#shared/model/doc.ts'
import { type Actor, LOCAL_PERSON, roleOf } from '#shared/model/person.ts'
import { sameName } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { type ArgsOf, type Intent, toOperation } from '#shared/operations/intent.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { copyIssue, copySettings } from '#shared/recovery/copy-tracker.ts'
import { lacksAnything } from '#shared/recovery/recovery-intents.ts'
import { translateCopy } from '#shared/recovery/translate-copy.ts'
import { possibleIdsOf, uploadIdOf } from '#shared/recovery/upload-ids.ts'
import type { Replica } from '../replica.ts'
import { type HeldWork, readHeldWork } from './held-work.ts'
import type { SavedFile, SavedWork } from './read-unsynced-file.ts'
import { missingDrafts, type SavedDraft } from './restore-drafts.ts'
import type { Refused } from './restore-refused.ts'

/** The databases that saved work can go into. `account` is null while nobody is signed in. */
export type Replicas = { device: Replica; account: Replica | null }

/** What a file holds of one stream, a tracker or someone's private data, that this device lacks. */
export type StreamPlan = {
  replica: Replica
  streamId: string
  /** Absent for private data, and for a tracker that neither the device nor the file holds. */
  name?: string
  /** The import makes the tracker. */
  isNew: boolean
  /** Who did the work, if it was another account than the one that it goes into. */
  author?: string
  operations: Operation[]
  refused: Refused[]
  drafts: SavedDraft[]
  files: SavedFile[]
  lost: Doc[]
  /** Records that a server lost, which cannot be offered because their tracker is not here. */
  lostElsewhere: number
}

export type RescuePlan = {
  streams: StreamPlan[]
  /** The accounts whose work stays in the file, because nobody is signed in. */
  signedOut: string[]
}

type Orphan = SavedWork['unknownToServer'][number]

const NO_TRACKER = 'It came with a file of unsynced work, and its tracker is not in this account.'
const NO_ISSUE = 'It came with a file of unsynced work, which does not hold what it was made to.'
const CONFIRM =
  'It came with a file of unsynced work, and it deletes something or changes who has access. Retry it if you still want it.'
/** A file can be old, or come from someone else, so these wait for a decision. */
const DRASTIC = /^member\.|\.purge$|^tracker\.(delete|take-reports)$/

/** Decides where each piece of saved work goes, and leaves out what is already there. It writes nothing. */
export async function planRescue(works: SavedWork[], { device, account }: Replicas): Promise<RescuePlan> {
  const plan: RescuePlan = { streams: [], signedOut: [] }
  for (const work of works) {
    for (const [streamId, saved] of byStream(work)) {
      const isDeviceWork = work.of.id === LOCAL_PERSON.id
      // A tracker that was only on a device may have been synced since the file was saved.
      const isSynced = (await account?.db.trackers.get(streamId)) && !(await device.db.trackers.get(streamId))
      const replica = isDeviceWork && !isSynced ? device : account
      if (!replica) plan.signedOut = [...new Set([...plan.signedOut, work.of.name])]
      else if (streamId !== work.of.id) plan.streams.push(await planTracker(replica, streamId, saved))
      // Someone else's views and stars are theirs. The same name stands for a person who had to sign up again.
      else if (replica.actor.id === work.of.id || sameName(replica.actor.name, work.of.name))
        plan.streams.push(await planStream(replica, streamId, replica.actor.id, saved))
    }
  }
  return plan
}

function byStream({ of, ...work }: SavedWork): Map<string, SavedWork> {
  const pending = groupBy(work.pending, ({ operation }) => operation.streamId)
  const refused = groupBy(work.needsAttention, ({ operation }) => operation.streamId)
  const drafts = groupBy(work.drafts, ({ trackerId }) => trackerId)
  const files = groupBy(work.files, ({ trackerId }) => trackerId)
  const orphans = groupBy(work.unknownToServer, ({ tracker }) => tracker.id)
  const lost = groupBy(work.lostByServer, ({ trackerId }) => trackerId)
  const ids = new Set([pending, refused, drafts, files, orphans, lost].flatMap((map) => [...map.keys()]))
  return new Map(
    Array.from(ids, (id) => [
      id,
      {
        of,
        pending: pending.get(id) ?? [],
        needsAttention: refused.get(id) ?? [],
        drafts: drafts.get(id) ?? [],
        files: files.get(id) ?? [],
        unknownToServer: orphans.get(id) ?? [],
        lostByServer: lost.get(id) ?? [],
      },
    ]),
  )
}

async function planTracker(replica: Replica, savedId: string, saved: SavedWork) {
  const [orphan] = saved.unknownToServer
  if (!orphan) return planStream(replica, savedId, savedId, saved)

  if (await replica.db.trackers.get(savedId)) {
    // The device has the tracker, so the file's copy matters only where it holds more.
    const records = [orphan.tracker, ...orphan.issues].map((record) => ({ trackerId: savedId, record }))
    return planStream(replica, savedId, savedId, {
      ...saved,
      lostByServer: [...saved.lostByServer, ...records],
    })
  }

  // The copy already includes the pending changes, apart from those made to an issue that it lacks.
  const copied = new Set([savedId, ...orphan.issues.map(({ id }) => id)])
  const unapplied = saved.pending.filter(({ operation }) => !copied.has(operation.targetId))
  const upload = await findUpload(replica, orphan)
  // Under this id, other devices that hold the lost tracker join it.
  const trackerId = upload?.id ?? uploadIdOf(savedId)
  const { toCopy, toOffer } = upload
    ? await compareWithUpload(replica, upload, orphan, saved.of)
    : { toCopy: orphan, toOffer: [] }
  const operations = toCopy ? copyOperations(replica, trackerId, toCopy, saved.of) : []
  return planStream(replica, savedId, trackerId, {
    ...saved,
    pending: operations.map((operation) => ({ operation })),
    lostByServer: [...saved.lostByServer, ...toOffer.map((record) => ({ trackerId, record }))],
    needsAttention: [
      ...saved.needsAttention,
      ...unapplied.map(({ operation }) => ({ operation, reason: NO_ISSUE })),
    ],
  })
}

/** An owner imports the issues that an upload lacks. The other records are offered for restoring, where they hold more. */
async function compareWithUpload(replica: Replica, upload: Tracker, orphan: Orphan, of: Actor) {
  const accountId = replica.actor.id
  const translate = translateCopy(
    { tracker: orphan.tracker, accountId: of.id },
    { tracker: upload, accountId },
  )
  const live = orphan.issues.filter(({ purged }) => !purged)
  if (roleOf(upload.members, accountId) !== 'owner')
    return {
      toCopy: undefined,
      toOffer: [translate.doc(orphan.tracker) as Tracker, ...live.map(translate.issue)],
    }

  const held = new Set((await replica.db.issuesOf(upload.id).primaryKeys()).map(([, id]) => id))
  return {
    toCopy: { ...orphan, issues: live.filter(({ id }) => !held.has(id)) },
    toOffer: live.filter(({ id }) => held.has(id)).map(translate.issue),
  }
}

/** The tracker that an upload made of this one, if any. The first release gave it a random id, but its issues kept theirs. */
async function findUpload({ db }: Replica, { tracker, issues }: Orphan) {
  const issueIds = issues.flatMap(({ id, purged }) => (purged ? [] : id)).slice(0, 20)
  for (const { id, doc } of await db.trackers.toArray()) {
    if (doc.purged || !doc.statuses.some((status) => tracker.statuses.some((old) => old.id === status.id)))
      continue
    const rows = await db.issues.bulkGet(issueIds.map((issueId) => [id, issueId]))
    if (issueIds.length === 0 || rows.some(Boolean) || possibleIdsOf(tracker.id).includes(id)) return doc
  }
}

/** Their ids are the same in every run, so an import that was interrupted goes on from where it was. */
function copyOperations({ actor, now }: Replica, trackerId: string, { tracker, issues }: Orphan, of: Actor) {
  const copy = { tracker, trackerId, selfId: of.id, actorId: actor.id }
  const lastNumber = issues.reduce((highest, { number }) => Math.max(highest, number), tracker.reservedNumber)
  const imports = issues.flatMap((issue) => {
    if (issue.purged) return []
    const parts = splitImport(copyIssue(copy, issue).args as ArgsOf<'issue.import'>)
    return parts.map((args): Intent => ({ name: 'issue.import', trackerId, issueId: issue.id, args }))
  })
  return [...copySettings(copy, lastNumber), ...imports].map((intent) =>
    toOperation(intent, { id: deriveId(trackerId, JSON.stringify(intent)), at: now(), actorId: actor.id }),
  )
}

async function planStream(
  replica: Replica,
  savedId: string,
  streamId: string,
  saved: SavedWork,
): Promise<StreamPlan> {
  const { actor } = replica
  const { of } = saved
  const held = await readHeldWork(replica, streamId, [
    ...[...saved.pending, ...saved.needsAttention].map(({ operation }) => operation.targetId),
    ...saved.lostByServer.map(({ record }) => record.id),
    ...saved.files.flatMap(({ issueId }) => issueId ?? []),
  ])
  const tracker = held.root?.kind === 'tracker' ? held.root : undefined
  const isOwn = of.id === actor.id || of.id === LOCAL_PERSON.id

  const renames = new Map([[savedId, streamId]])
  // A member who passed the file on stays who they are, as an assignee for instance.
  if (!tracker?.members.some(({ id }) => id === of.id)) renames.set(of.id, actor.id)
  const renamed = <T>(value: T): T =>
    [...renames].every(([from, to]) => from === to)
      ? value
      : JSON.parse(JSON.stringify(value), (_, part) => renames.get(part) ?? part)
  // An id lets the server answer a repeat from its receipt, but it refuses an id that another account has used.
  const adopted = (operation: Operation) =>
    renamed(isOwn ? operation : { ...operation, id: deriveId(operation.id, actor.id) })
  const isUnknown = ({ operation }: { operation: Operation }) => !held.hasId(operation.id)

  const pending = saved.pending
    .filter(isUnknown)
    .map(({ operation }) => adopted(operation))
    .filter((operation) => !held.hasPending(operation) && !isSpent(operation, held, replica))
  const refused = saved.needsAttention
    .filter(isUnknown)
    .map(({ reason, operation }) => ({ reason, operation: adopted(operation) }))
    .filter(({ operation }) => !held.hasRefused(operation))

  const creation = tracker ? undefined : pending.find(({ name }) => name === 'tracker.create')
  const isReachable = Boolean(tracker || creation) || streamId === actor.id
  // The account's own work is queued even so. Its tracker may still be on its way, and if not, the server says why.
  function reasonToHold({ name }: Operation) {
    if (!isReachable && !isOwn) return NO_TRACKER
    return replica.syncs && !creation && DRASTIC.test(name) ? CONFIRM : undefined
  }
  const heldBack = pending.flatMap((operation) => {
    const reason = reasonToHold(operation)
    return reason && !held.hasRefused(operation) ? { reason, operation } : []
  })
  const lost = saved.lostByServer.map(({ record }) => renamed<Doc>(record))

  return {
    replica,
    streamId,
    name: tracker?.name ?? (creation?.args as Partial<Tracker> | undefined)?.name,
    isNew: creation !== undefined,
    author: isOwn || streamId === actor.id ? undefined : of.name,
    operations: pending.filter((operation) => !reasonToHold(operation)),
    refused: [...refused, ...heldBack],
    drafts: await missingDrafts(replica, streamId, renamed(saved.drafts)),
    files: await missingFiles(replica, streamId, saved.files, held),
    lost: isReachable ? await missingCopies(replica, streamId, lost, held) : [],
    lostElsewhere: isReachable ? 0 : lost.length,
  }
}

/** Whether an operation has nothing left to do, though the device has no trace of it. */
function isSpent({ name, targetId, args }: Operation, { root, docs }: HeldWork, { syncs }: Replica) {
  const { upTo, commentId } = (args ?? {}) as { upTo?: number; commentId?: string }
  if (name === 'tracker.reserve-numbers')
    return root?.kind === 'tracker' && root.reservedNumber >= (upTo ?? 0)
  // Erasing took it out of the log, and it stays erased (sync rule 10). In a tracker that syncs, the server decides.
  const issue = docs.get(targetId)
  if (syncs || issue?.kind !== 'issue') return false
  return issue.purged || issue.comments.some(({ id, purged }) => purged && id === commentId)
}

async function missingFiles({ db }: Replica, trackerId: string, files: SavedFile[], { docs }: HeldWork) {
  const stored = new Set((await db.filesOf(trackerId).primaryKeys()).map(([, id]) => id))
  const queued = new Set((await db.uploadsOf(trackerId).toArray()).map(({ id }) => id))
  return files.filter(({ id, issueId }) => {
    const issue = issueId ? docs.get(issueId) : undefined
    if (issue?.kind === 'issue' && issue.purged) return false
    return !stored.has(id) || (issueId !== undefined && !queued.has(id))
  })
}

async function missingCopies({ db }: Replica, trackerId: string, copies: Doc[], { root, docs }: HeldWork) {
  const offered = groupBy(
    await db.lost.filter(({ streamId }) => streamId === trackerId).toArray(),
    ({ doc }) => doc.id,
  )
  return copies.filter((copy) => {
    if (root?.kind !== 'tracker') return true
    const known = [docs.get(copy.id) ?? null, ...(offered.get(copy.id) ?? []).map(({ doc }) => doc)]
    return known.every((doc) => lacksAnything(copy, doc, doc?.kind === 'tracker' ? doc : root))
  })
}
