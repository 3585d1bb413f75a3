import type { Doc } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import { hasRole, roleOf, standingOf } from '#shared/model/person.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { applyOperation } from '#shared/operations/apply-operation.ts'
import type { ArgsOf } from '#shared/operations/intent.ts'
import { Refusal } from '#shared/operations/problem.ts'
import type { LoggedOperation } from '../store/change-log.ts'
import type { LockedStream } from '../sync/locked-stream.ts'

/**
 * Runs an operation from after a restore on a copy from before it, or throws a `Problem`. Its author's right to it was
 * checked against the restored record, which they could shape. So whatever reaches another person's words or access is
 * checked again, against the copy. The rest stands, even if its author has lost their role since.
 */
export function runAgain(stream: LockedStream, doc: Doc, logged: LoggedOperation): Doc {
  const { operationId: id, name, targetId, at, actorId, actorName } = logged
  if (doc.kind === 'issue' && name === 'issue.import')
    return withImportedComments(doc, stream.issue(targetId))
  // Its text was purged, and the purge follows.
  if (logged.args === null) return doc
  if (doc.kind === 'tracker' && name === 'member.join' && !mayJoinAgain(doc, logged)) return doc

  const isRoleChange = doc.kind === 'tracker' && name === 'member.set-role'
  const args = isRoleChange ? withLoweringKept(doc, logged.args as ArgsOf<'member.set-role'>) : logged.args
  return applyOperation(
    { id, name, streamId: stream.id, targetId, at, args },
    {
      actor: { id: actorId, name: actorName ?? '' },
      root: doc.kind === 'issue' ? withAtLeastEditor(stream.root as Tracker, actorId) : doc,
      issue: doc.kind === 'issue' ? doc : null,
      claimNumber: stream.claimNumber,
      // Loops are undone once all the copies are in place, since one may only seem to be there until then.
      parentOf: () => undefined,
      trusted: !OWNERS_DECISIONS.includes(name),
    },
  )
}

/** What only someone who is an owner in the copy too may have decided. */
const OWNERS_DECISIONS = ['member.set-role', 'tracker.take-reports', 'tracker.delete']

/** All that an import does to an issue that is already there. The log has no arguments for it, but the issue does. */
function withImportedComments(issue: Issue, imported: Issue | undefined): Issue {
  const present = new Set(issue.comments.map(({ id }) => id))
  const lacking = imported?.comments.filter((comment) => comment.imported && !present.has(comment.id)) ?? []
  return { ...issue, comments: [...issue.comments, ...lacking] }
}

/** An invitation does not override a removal or a change of role that the restored server had forgotten. */
function mayJoinAgain({ members }: Tracker, { actorId, actorStanding }: LoggedOperation) {
  const standing = standingOf(members, actorId)
  if (standing === null || standing === actorStanding) return true
  if (standing === 'former') throw new Refusal('removed', 'You were removed from this tracker.')
  return false
}

/** Lowering a role stands whatever the copy says, so that nobody can undo their own removal with an old copy. */
function withLoweringKept({ members }: Tracker, args: ArgsOf<'member.set-role'>) {
  const role = roleOf(members, args.memberId)
  return role && !hasRole(args.value, role) ? { ...args, base: role } : args
}

/** Changing a comment checks the role too. With this one, its author still can, and nobody else but an owner. */
const withAtLeastEditor = (tracker: Tracker, personId: string): Tracker => ({
  ...tracker,
  members: tracker.members.map((member) =>
    member.id === personId && member.role !== 'owner' ? { ...member, role: 'editor' } : member,
  ),
})
