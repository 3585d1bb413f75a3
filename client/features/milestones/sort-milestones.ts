import { byName } from '#client/ui/pickers/picker-props.ts'
import type { Milestone } from '#shared/model/tracker.ts'

const NEVER = Number.MAX_SAFE_INTEGER

/** Open ones by what is due first, closed ones by what was due last. Deleted ones have no row, and count as open. */
export function sortMilestones(milestones: readonly Milestone[]) {
  const own = milestones.filter(({ replacedBy }) => !replacedBy)
  return {
    open: own
      .filter(({ closed, deleted }) => !closed || deleted)
      .sort((a, b) => (a.dueAt ?? NEVER) - (b.dueAt ?? NEVER) || byName(a, b)),
    closed: own
      .filter(({ closed, deleted }) => closed && !deleted)
      .sort((a, b) => (b.dueAt ?? 0) - (a.dueAt ?? 0) || byName(b, a)),
  }
}
