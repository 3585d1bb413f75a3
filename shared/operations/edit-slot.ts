import { type Conflict, type Slot, type SlotValue, sameSlot } from '../model/history.ts'
import type { Issue } from '../model/issue.ts'
import type { IssueContext } from './definition.ts'
import { mergeValues } from './merge-values.ts'
import { currentSlot, currentValue, readSlot, writeSlot } from './slot.ts'

/** A new value, with the one that its author saw when they began. */
export type Change<T = SlotValue> = { base: T; value: T }

/** Sync rule 7: applies the change, merges it, or keeps it as a conflict. It never overwrites an unseen value. */
export function editSlot(issue: Issue, named: Slot, change: Change, context: IssueContext): Issue {
  const slot = currentSlot(named, context.tracker)
  const current = readSlot(issue, slot, context.tracker)
  const seen = currentValue(slot, change.base, context.tracker)
  const value = currentValue(slot, change.value, context.tracker)
  if (value === seen) return issue

  const builtOn = issue.conflicts.find(
    (conflict) => sameSlot(conflict, slot) && conflict.by === context.actor.id && conflict.value === seen,
  )
  const base = builtOn ? builtOn.base : seen
  const rest = builtOn ? setAside(issue, builtOn, context) : issue

  // Merging would quietly overrule the earlier choice, which this author has still not seen.
  if (builtOn?.disputed && value !== current)
    return withConflict(rest, { ...context.stamp, ...slot, base, value, disputed: true })

  const merged = mergeValues(slot, context.tracker, { base, current, value })
  if (!merged) return withConflict(rest, { ...context.stamp, ...slot, base, value })
  if (merged.value === current) return rest

  const written = writeSlot(rest, slot, merged.value, context)
  const agreed = (conflict: Conflict) => sameSlot(conflict, slot) && conflict.value === merged.value
  return { ...written, conflicts: written.conflicts.filter((conflict) => !agreed(conflict)) }
}

/** Ends a conflict, and keeps its value in the history. */
export function setAside(issue: Issue, conflict: Conflict, { stamp }: IssueContext): Issue {
  const { field, commentId, value, by: author } = conflict
  return {
    ...issue,
    conflicts: issue.conflicts.filter((other) => other !== conflict),
    history: [
      ...issue.history,
      { ...stamp, type: 'set-aside', field, ...(commentId && { commentId }), value, author },
    ],
  }
}

export function withConflict(issue: Issue, conflict: Conflict): Issue {
  const known = issue.conflicts.some((other) => sameSlot(other, conflict) && other.value === conflict.value)
  return known ? issue : { ...issue, conflicts: [...issue.conflicts, conflict] }
}
