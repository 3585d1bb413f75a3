import type { Doc } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Term } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { higherCounts } from '#shared/operations/personal/mark-read.ts'
import { currentTermId } from '#shared/operations/terms.ts'
import { termKinds, termsOf } from '#shared/operations/tracker/term-kinds.ts'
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
  // Someone has made another tracker under this id since. Its members must not become members of the old one.
  if (current?.doc.kind === 'tracker' && current.operationIds[0] !== copy.operationIds[0]) return
  const adoption = await planAdoption(stream, copy)
  if (!adoption) return
  await adoptCopy(stream, { ...copy, doc: withReadMarks(copy.doc, current?.doc) }, adoption)

  const [oldestNewer] = adoption.newer
  if (current?.doc.kind === 'tracker' && oldestNewer)
    await followTwins(stream, current.doc, stream.root as Tracker, oldestNewer.version)
}

/** A record does not list its read marks, so they are merged instead of being made again. */
function withReadMarks(copy: Doc, current: Doc | undefined): Doc {
  if (copy.kind !== 'personal' || current?.kind !== 'personal') return copy
  return { ...copy, read: higherCounts(copy.read, current.read) }
}

const allTerms = (tracker: Tracker) => termKinds.flatMap((kind): Term[] => termsOf(tracker, kind))

/**
 * Someone who missed a label or a field may have made it again. Now that the first is back, the second stands for it,
 * and the issues that were given the second get the first.
 */
async function followTwins(stream: LockedStream, before: Tracker, after: Tracker, since: number) {
  const terms = allTerms(after)
  const wasOwn = new Set(allTerms(before).flatMap(({ id, replacedBy }) => (replacedBy ? [] : id)))
  const twinIds = terms.flatMap(({ id, replacedBy, deleted }) =>
    replacedBy && !deleted && wasOwn.has(id) ? id : [],
  )
  if (twinIds.length === 0) return

  const termId = (id: string) => (twinIds.includes(id) ? currentTermId(terms, id) : id)
  const changedIds = await readIssueIdsChangedSince(stream.transaction, stream.id, since)
  const affectedIds = await findIssuesHolding(stream.transaction, stream.id, changedIds, twinIds)
  await stream.loadIssues(affectedIds)
  for (const issue of affectedIds.flatMap((id) => stream.issue(id) ?? [])) {
    writeHealed(stream, withTerms(issue, termId))
    await stream.pause()
  }
}

function withTerms(issue: Issue, termId: (id: string) => string): Issue {
  const renamed = importArgs(issue, { termId, personId: (id) => id })
  const { statusId = issue.statusId, milestoneId = null, fields, history = [], conflicts = [] } = renamed
  return {
    ...issue,
    statusId,
    labelIds: [...new Set(renamed.labelIds)],
    milestoneId,
    fields,
    history,
    conflicts,
  }
}
