import { customSlot } from '../model/history.ts'
import type { Comment, Issue } from '../model/issue.ts'
import type { PersonId } from '../model/person.ts'
import { mentionsIn } from '../text/mentions.ts'

export type CommentEffect = {
  id: string
  change: 'added' | 'edited' | 'deleted' | 'restored' | 'purged'
  reporter?: Comment['reporter']
  /** Handles that the comment mentions now and did not mention before. */
  mentioned?: string[]
}

/**
 * What one operation did to an issue, which may differ from what it asked for: an edit can end as a conflict, and an
 * assignee can be there already. The change log stores it, so it holds ids and handles but no text, and a key is never
 * renamed. A key that has nothing to say is absent.
 */
export type Effects = {
  /** The issue is new. Its fields and comments are not listed. */
  created?: true
  /** The issue, or some of its comments, came from an import. Their comments, assignees and mentions are not listed. */
  imported?: true
  /** The issue's properties that changed. A custom field is `custom:` and its id. */
  fields?: string[]
  comments?: CommentEffect[]
  /** People who are assigned now and were not before. */
  assigned?: PersonId[]
  /** Handles that the description mentions now and did not mention before. */
  mentioned?: string[]
}

/** Every other property counts as a field, so that one which is added to issues later is reported too. */
const NOT_FIELDS = new Set<string>(['updatedAt', 'history', 'comments', 'fields'] satisfies (keyof Issue)[])

export function effectsOf(before: Issue | undefined, after: Issue): Effects {
  if (before === after) return {}
  if (after.purged) return before?.purged ? {} : { fields: ['purged'] }
  if (!before && after.source) return { created: true, imported: true }

  const assigned = after.assignees.filter((person) => !before?.assignees.includes(person))
  const mentioned = newMentions(before?.body ?? '', after.body)
  const people = { ...(assigned.length > 0 && { assigned }), ...(mentioned.length > 0 && { mentioned }) }
  if (!before) return { created: true, ...people }

  const fields = changedFields(before, after)
  return {
    ...(fields.length > 0 && { fields }),
    ...commentEffects(before.comments, after.comments),
    ...people,
  }
}

function changedFields(before: Issue, after: Issue): string[] {
  const custom = changedKeys(before.fields ?? {}, after.fields ?? {}).map(customSlot)
  return [...changedKeys(before, after, NOT_FIELDS), ...custom]
}

function changedKeys(before: Record<string, unknown>, after: Record<string, unknown>, skip?: Set<string>) {
  const differs = (a: unknown, b: unknown) =>
    a !== b && JSON.stringify(a ?? null) !== JSON.stringify(b ?? null)
  return Object.keys({ ...before, ...after }).filter(
    (key) => !skip?.has(key) && differs(before[key], after[key]),
  )
}

/** An operation shares the comments that it leaves alone, so those cost one comparison each. */
function commentEffects(before: Comment[], after: Comment[]): Pick<Effects, 'comments' | 'imported'> {
  if (before === after) return {}
  const earlier = new Map<string, Comment>()
  before.forEach((comment, index) => {
    if (comment !== after[index]) earlier.set(comment.id, comment)
  })

  const comments: CommentEffect[] = []
  let imported = false
  for (const comment of after.filter((each, index) => each !== before[index])) {
    const { id, reporter, body } = comment
    const old = earlier.get(id)
    if (!old && comment.imported) {
      imported = true
      continue
    }
    const change = commentChange(old, comment)
    if (!change) continue
    const mentioned = newMentions(old?.body ?? '', body)
    comments.push({ id, change, ...(reporter && { reporter }), ...(mentioned.length > 0 && { mentioned }) })
  }
  return { ...(comments.length > 0 && { comments }), ...(imported && { imported }) }
}

function commentChange(before: Comment | undefined, after: Comment): CommentEffect['change'] | undefined {
  if (after.purged) return before?.purged ? undefined : 'purged'
  if (!before) return 'added'
  if (before.body !== after.body) return 'edited'
  if (Boolean(before.deletedAt) === Boolean(after.deletedAt)) return undefined
  return after.deletedAt ? 'deleted' : 'restored'
}

function newMentions(before: string, after: string): string[] {
  if (before === after) return []
  const handles = new Set(mentionsIn(after))
  if (handles.size > 0) for (const handle of mentionsIn(before)) handles.delete(handle)
  return [...handles]
}
