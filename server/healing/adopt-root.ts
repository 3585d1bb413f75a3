import type { Doc } from '#shared/model/doc.ts'
import type { Personal } from '#shared/model/personal.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { higherCounts } from '#shared/operations/personal/mark-read.ts'
import { currentTermId } from '#shared/operations/terms.ts'
import { importArgs } from '#shared/recovery/import-args.ts'
import { readIssueIdsChangedSince } from '../store/change-log.ts'
import { findIssuesHolding } from '../store/issues.ts'
import type { LockedStream } from '../sync/locked-stream.ts'
import { adoptCopy, planAdoption } from './adopt-copy.ts'
import type { GenuineCopy } from './seals.ts'
import { writeHealed } from './write-healed.ts'

/** Takes back a tracker's settings and members, or an account's private data. */
export async function adoptRoot(stream: LockedStream, copy: GenuineCopy) {
  const current = stream.record(stream.id)
  // Someone else has made a tracker under this id since. Its members must not become members of the old one.
  if (current?.doc.kind === 'tracker' && current.operationIds[0] !== copy.operationIds[0]) return
  const adoption = await planAdoption(stream, copy)
  if (adoption) await adoptCopy(stream, copy, adoption)

  const healed = stream.root
  if (healed?.kind === 'personal') mergeReadMarks(stream, healed, [copy.doc, current?.doc])
  const oldestNewer = adoption?.newer[0]
  if (healed?.kind === 'tracker' && current?.doc.kind === 'tracker' && oldestNewer)
    await followTwinFields(stream, current.doc, healed, oldestNewer.version)
}

/** A record does not list its read marks, so they are merged instead of being made again. */
function mergeReadMarks(stream: LockedStream, personal: Personal, others: (Doc | undefined)[]) {
  const read = others.reduce(
    (all, doc) => (doc?.kind === 'personal' ? higherCounts(all, doc.read) : all),
    personal.read,
  )
  const hasChanged = Object.entries(read).some(([issueId, count]) => count !== personal.read[issueId])
  if (hasChanged) writeHealed(stream, { ...personal, read })
}

/**
 * Someone who missed a custom field may have made it again. Now that the first is back, the second stands for it. Readers
 * follow that for a label or a status, but a field's values are stored under its id, so they are moved.
 */
async function followTwinFields(stream: LockedStream, before: Tracker, after: Tracker, since: number) {
  const wasOwn = new Set(before.fields.flatMap(({ id, replacedBy }) => (replacedBy ? [] : id)))
  const twinIds = after.fields.flatMap(({ id, replacedBy }) => (replacedBy && wasOwn.has(id) ? id : []))
  if (twinIds.length === 0) return

  const termId = (id: string) => (twinIds.includes(id) ? currentTermId(after.fields, id) : id)
  const changedIds = await readIssueIdsChangedSince(stream.transaction, stream.id, since)
  const affectedIds = await findIssuesHolding(stream.transaction, stream.id, changedIds, twinIds)
  await stream.loadIssues(affectedIds)
  for (const issue of affectedIds.flatMap((id) => stream.issue(id) ?? [])) {
    const { fields, history = [], conflicts = [] } = importArgs(issue, { termId, personId: (id) => id })
    writeHealed(stream, { ...issue, fields, history, conflicts })
    await stream.pause()
  }
}
