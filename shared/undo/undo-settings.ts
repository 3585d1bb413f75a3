import type { Personal } from '../model/personal.ts'
import { liveTerms, type Term } from '../model/term.ts'
import { isClosed, type Status, type Tracker } from '../model/tracker.ts'
import { sameProperty } from '../operations/edit-term.ts'
import type { Intent } from '../operations/intent.ts'
import { TERM_KINDS, termKinds, termsOf, VIEW_PROPERTIES } from '../operations/tracker/term-kinds.ts'

export function undoTracker(before: Tracker, after: Tracker): Intent[] {
  const trackerId = after.id
  const intents = termKinds.flatMap((kind) =>
    undoTerms(termsOf(before, kind), termsOf(after, kind), TERM_KINDS[kind].editable).map(
      (args) => ({ name: `${kind}.edit`, trackerId, args }) as Intent,
    ),
  )
  intents.push(...after.statuses.flatMap((status) => undoStatus(status, before, trackerId)))
  if (before.name !== after.name) {
    intents.push({ name: 'tracker.rename', trackerId, args: { base: after.name, value: before.name } })
  }
  if (!before.deletedAt !== !after.deletedAt) {
    intents.push({ name: before.deletedAt ? 'tracker.delete' : 'tracker.restore', trackerId, args: {} })
  }
  if (!before.takesReports !== !after.takesReports) {
    intents.push({ name: 'tracker.take-reports', trackerId, args: { on: !after.takesReports } })
  }
  for (const { id: memberId, role: base } of after.members) {
    const value = before.members.find(({ id }) => id === memberId)?.role
    if (base && value && base !== value)
      intents.push({ name: 'member.set-role', trackerId, args: { memberId, base, value } })
  }
  return intents
}

/** Reading the inbox is not a change that anyone would expect to undo. */
export function undoPersonal(before: Personal, after: Personal): Intent[] {
  const wasStarred = (id: string) => before.starredTrackerIds.includes(id)
  return [
    ...undoTerms(before.views, after.views, VIEW_PROPERTIES).map(
      (args) => ({ name: 'personal.edit-view', args }) as Intent,
    ),
    ...[...before.starredTrackerIds, ...after.starredTrackerIds]
      .filter((id) => wasStarred(id) !== after.starredTrackerIds.includes(id))
      .map(
        (trackerId): Intent => ({
          name: 'personal.star',
          args: { trackerId, starred: wasStarred(trackerId) },
        }),
      ),
    ...Object.entries(after.follows)
      .filter(([issueId, choice]) => before.follows[issueId] !== choice)
      .map(
        ([issueId, choice]): Intent => ({
          name: 'personal.follow',
          args: { issueId, choice: choice === 'mute' ? 'follow' : 'mute' },
        }),
      ),
  ]
}

/** The arguments of an edit for each term that differs. One that is new is deleted. */
function undoTerms(before: readonly Term[], after: readonly Term[], editable: readonly string[]) {
  return (before === after ? [] : after).flatMap((term) => {
    const is: Record<string, unknown> = term
    const was: Record<string, unknown> = before.find(({ id }) => id === term.id) ?? {
      ...term,
      deleted: !term.replacedBy,
    }
    const changes = editable
      .filter((key) => !sameProperty(is[key], was[key]))
      .map((key) => [key, { base: is[key] ?? null, value: was[key] ?? null }])
    return changes.length > 0 ? { id: term.id, ...Object.fromEntries(changes) } : []
  })
}

function undoStatus(status: Status, before: Tracker, trackerId: string): Intent | [] {
  const statusId = status.id
  const was = before.statuses.find(({ id }) => id === statusId)
  if (status.replacedBy)
    return was && !was.replacedBy ? { name: 'status.restore', trackerId, args: { statusId } } : []
  const replacementId = was
    ? was.replacedBy
    : liveTerms(before.statuses).find((other) => isClosed(other) === isClosed(status))?.id
  return replacementId ? { name: 'status.delete', trackerId, args: { statusId, replacementId } } : []
}
