import assert from 'node:assert/strict'
import { serverCopy } from '#client/store/database.ts'
import type { Doc, Root } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { World } from './world.ts'

/** The newest copy of a record that any device held when the server was restored, and the operations in it. */
type HeldCopy = { streamId: string; doc: Doc; version: number; operationIds: Set<string> }

/** Call this just before a restore, while all devices agree on the server's history. */
export async function readHeldCopies({ devices, server }: World): Promise<HeldCopy[]> {
  const { applied } = await server.readAll()
  const newest = new Map<string, HeldCopy>()
  for (const { tab } of devices) {
    const { trackers, personal, issues } = tab.replica.db
    for (const row of [
      ...(await trackers.toArray()),
      ...(await personal.toArray()),
      ...(await issues.toArray()),
    ]) {
      const { streamId, id, version } = row
      const doc = serverCopy<Doc>(row)
      if (!doc || version <= (newest.get(streamId + id)?.version ?? -1)) continue
      const included = applied.filter((each) => isOn(each, streamId, id) && each.version <= version)
      newest.set(streamId + id, {
        streamId,
        doc,
        version,
        operationIds: new Set(included.map(({ id }) => id)),
      })
    }
  }
  return [...newest.values()]
}

/** Every record is as it was before the restore, except for what operations did to it afterwards. */
export async function checkHealed({ server, ledger }: World, heldCopies: HeldCopy[]) {
  const { records, applied } = await server.readAll()
  const find = (streamId: string, id: string) =>
    records.find((record) => record.streamId === streamId && record.doc.id === id)?.doc

  for (const held of heldCopies) {
    const { streamId, doc: before, operationIds } = held
    const root = find(streamId, streamId)
    if (root?.kind === 'tracker' && root.purged) continue
    const after = find(streamId, before.id)
    assert(after, `The ${before.kind} ${before.id} did not come back`)

    const later = applied
      .filter((each) => isOn(each, streamId, before.id) && !operationIds.has(each.id))
      .flatMap(({ id }) => ledger.nameOf(id) ?? [])
    if (before.kind === 'issue') checkIssue(before, after as Issue, later, operationIds)
    else checkUntouched(before, after, later.flatMap(rootPropertiesOf))
  }
}

const isOn = (receipt: { streamId: string; targetId: string }, streamId: string, id: string) =>
  receipt.streamId === streamId && receipt.targetId === id

function checkIssue(before: Issue, after: Issue, later: string[], operationIds: Set<string>) {
  if (later.includes('issue.purge')) return
  const what = `of issue ${before.id}`
  const credits = ({ comments }: Issue) =>
    comments.map(({ id, author, createdAt }) => [id, author, createdAt])
  assert.deepEqual(
    credits(after).slice(0, before.comments.length),
    credits(before),
    `The order or the authors of the comments ${what} changed`,
  )
  const earlierConflicts = after.conflicts.filter(({ operationId }) => operationIds.has(operationId))
  for (const conflict of earlierConflicts) {
    const wasThere = before.conflicts.some(({ operationId }) => operationId === conflict.operationId)
    assert(wasThere, `The conflict in the ${conflict.field} ${what} was not there before`)
  }

  // A purge takes the comment's entries out of the history, which then has no fixed start.
  const isKept = (entry: Issue['history'][number]) =>
    !later.includes('comment.purge') || !('commentId' in entry && entry.commentId)
  const [oldHistory, newHistory] = [before.history.filter(isKept), after.history.filter(isKept)]
  assert.deepEqual(newHistory.slice(0, oldHistory.length), oldHistory, `The history ${what} changed`)

  const touched = [
    // Another issue may have taken its number meanwhile.
    ...['number', 'history'],
    ...(later.length > 0 ? ['updatedAt', 'conflicts'] : []),
    ...later.flatMap((name) => WITHOUT_HISTORY[name] ?? (name.startsWith('comment.') ? ['comments'] : [])),
    ...newHistory.slice(oldHistory.length).flatMap(issuePropertiesOf),
  ]
  checkUntouched(before, after, touched)
}

function checkUntouched(before: Doc, after: Doc, touched: string[]) {
  const rest = (doc: Doc) => Object.fromEntries(Object.entries(doc).filter(([key]) => !touched.includes(key)))
  assert.deepEqual(rest(after), rest(before), `The ${before.kind} ${before.id} is not as it was before`)
}

/** What operations change without a history entry of their own. */
const WITHOUT_HISTORY: Record<string, (keyof Issue)[]> = {
  'issue.rank': ['rank'],
  'issue.import': ['comments'],
  'comment.purge': ['comments', 'attachments'],
  'conflict.resolve': ['comments'],
}

function issuePropertiesOf(entry: Issue['history'][number]): string[] {
  if ('commentId' in entry && entry.commentId) return ['comments']
  if (entry.type === 'changed') {
    if (entry.field.startsWith('custom:')) return ['fields']
    return entry.field === 'statusId' ? ['statusId', 'closedAt'] : [entry.field]
  }
  const properties: Record<string, (keyof Issue)[]> = {
    edited: ['body'],
    labelled: ['labelIds'],
    assigned: ['assignees'],
    linked: ['links'],
    attached: ['attachments'],
    accepted: ['report'],
  }
  return entry.type === 'set-aside' ? [] : (properties[entry.type] ?? ['deletedAt', 'movedTo'])
}

type RootProperty = Root extends infer Each ? (Each extends Root ? keyof Each : never) : never

function rootPropertiesOf(name: string): string[] {
  const properties: Record<string, RootProperty[]> = {
    'tracker.rename': ['name', 'formerNames'],
    'tracker.reserve-numbers': ['reservedNumber'],
    'tracker.take-reports': ['takesReports'],
    'tracker.delete': ['deletedAt'],
    'tracker.restore': ['deletedAt'],
    'personal.star': ['starredTrackerIds'],
    'personal.follow': ['follows'],
    'personal.read': ['read'],
    'personal.create-view': ['views'],
    'personal.edit-view': ['views'],
  }
  const [kind] = name.split('.')
  return properties[name] ?? [kind === 'status' ? 'statuses' : `${kind}s`]
}
