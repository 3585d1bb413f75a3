import type { Doc, Root } from '../model/doc.ts'
import type { Issue } from '../model/issue.ts'
import { type Actor, hasRole, roleOf } from '../model/person.ts'
import { emptyPersonal } from '../model/personal.ts'
import type { Tracker } from '../model/tracker.ts'
import type { AnyDefinition, Context, IssueContext } from './definition.ts'
import type { Operation } from './operation.ts'
import { missing, purged, Refusal, Wait } from './problem.ts'
import { readOperation } from './read-operation.ts'

export type World = {
  actor: Actor
  root: Root | null
  /** The target, where the operation is on an issue. */
  issue: Issue | null
  claimNumber: IssueContext['claimNumber']
  parentOf: IssueContext['parentOf']
  /** The server wrote the operation itself and has checked the right to it. */
  trusted?: boolean
}

/** The one write path, run by the device and by the server. Returns the target as it now is, or throws a `Problem`. */
export function applyOperation(operation: Operation, world: World): Doc {
  const { definition, args } = readOperation(operation)
  const { actor, root } = world
  const { id: operationId, streamId, targetId, at } = operation
  const context: Context = { actor, targetId, stamp: { operationId, by: actor.id, at } }

  const isPersonal = streamId === actor.id || root?.kind === 'personal'
  const fitsTarget = (definition.scope === 'issue') !== (targetId === streamId)
  if (
    !fitsTarget ||
    (definition.scope === 'personal') !== isPersonal ||
    (isPersonal && streamId !== actor.id)
  ) {
    throw new Refusal('invalid', `“${definition.name}” does not apply to that record.`)
  }
  if (definition.scope === 'personal') {
    return definition.apply(root?.kind === 'personal' ? root : emptyPersonal(actor.id), args, context)
  }
  if (root?.kind !== 'tracker') {
    if (definition.scope === 'tracker' && definition.create) return definition.create(args, context)
    throw unknownTracker()
  }

  authorise(definition, root, world)
  if (definition.scope === 'tracker') return definition.apply(root, args, context)

  const issueContext = { ...context, tracker: root, claimNumber: world.claimNumber, parentOf: world.parentOf }
  if (!world.issue) {
    if (definition.create) return definition.create(args, issueContext)
    throw missing('issue')
  }
  if (world.issue.purged && definition.name !== 'issue.purge') throw purged('issue')
  const issue = definition.apply(world.issue, args, issueContext)
  if (issue === world.issue || definition.quiet) return issue
  return { ...issue, updatedAt: Math.max(issue.updatedAt, at) }
}

/** Also the answer to someone who was never a member, who must not learn that the tracker exists. */
const unknownTracker = () => new Wait('unknown-tracker', 'The server does not know this tracker.')

function authorise({ role: needed }: AnyDefinition, tracker: Tracker, { actor, trusted }: World) {
  if (!trusted && !tracker.members.some(({ id }) => id === actor.id)) throw unknownTracker()
  if (tracker.purged) throw purged('tracker')
  if (trusted) return

  const role = roleOf(tracker.members, actor.id)
  if (role === null) throw new Refusal('removed', 'You were removed from this tracker.')
  if (needed === 'server') throw new Refusal('forbidden', 'Only the server can do this.')
  if (!hasRole(role, needed)) {
    throw new Refusal(
      'forbidden',
      needed === 'owner' ? 'Only an owner can do this.' : 'You can only view this tracker.',
    )
  }
}
