import type { Issue } from '#shared/model/issue.ts'
import { type Actor, handleOf } from '#shared/model/person.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { findDefinition } from '#shared/operations/registry.ts'
import { mentionsIn } from '#shared/text/mentions.ts'
import type { Letter } from './letter.ts'

type Change = {
  operation: Operation
  actor: Actor
  tracker: Tracker
  before: Issue | undefined
  after: Issue
}

/** The email that one applied operation calls for. Each person gets at most one, and an import sends none. */
export function lettersAbout({ operation, actor, tracker, before, after }: Change): Letter[] {
  if (findDefinition(operation.name)?.quiet) return []
  const on = { trackerId: tracker.id, issueId: after.id, by: actor.id }
  const comment = after.comments.find((each, index) => each !== before?.comments[index])
  const earlier = before?.comments.find(({ id }) => id === comment?.id)
  const [oldText = '', newText] = comment ? [earlier?.body, comment.body] : [before?.body, after.body]
  const known = oldText === newText ? undefined : new Set(mentionsIn(oldText))
  const mentioned = new Set(known && mentionsIn(newText).filter((handle) => !known.has(handle)))

  const letters = tracker.members.flatMap(({ id: accountId, name, role }): Letter | [] => {
    if (!role || accountId === actor.id) return []
    if (after.assignees.includes(accountId) && !before?.assignees.includes(accountId))
      return { type: 'assignment', accountId, ...on }
    return mentioned.has(handleOf(name)) ? { type: 'mention', accountId, ...on, commentId: comment?.id } : []
  })
  const isReply = comment?.reporter === 'to' && !earlier
  return isReply ? [...letters, { type: 'reply', ...on, commentId: comment.id }] : letters
}
