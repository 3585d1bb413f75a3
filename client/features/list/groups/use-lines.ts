import { useLayoutEffect, useMemo, useState } from 'react'
import { rememberListOrder } from '#client/ui/list-order.ts'
import type { Summary } from '#shared/model/summary.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { Grouping } from '#shared/model/view.ts'
import { groupIssues } from './group-issues.ts'
import { type Lines, linesOf } from './lines.ts'

const ALL_OPEN: ReadonlySet<string> = new Set()

/** By tracker and grouping. It outlives the list, so that Back finds the groups as they were left. */
let lastCollapsed: Record<string, ReadonlySet<string>> = {}

export type Grouped = ReturnType<typeof useLines>

/** The issues as the list shows them: in groups, if it has any, some of which may be collapsed. */
export function useLines(issues: Summary[], by: Grouping | undefined, tracker: Tracker) {
  const [held, setHeld] = useState(lastCollapsed)
  const key = `${tracker.id} ${by}`
  const collapsed = held[key] ?? ALL_OPEN
  const groups = useMemo(() => by && groupIssues(issues, by, tracker), [issues, by, tracker])
  const lines = useMemo<Lines>(
    () => (groups ? linesOf(groups, collapsed) : { all: issues, heads: [] }),
    [issues, groups, collapsed],
  )

  useLayoutEffect(() => {
    const shown = groups?.flatMap((group) => (collapsed.has(group.id) ? [] : group.issues))
    rememberListOrder(tracker.id, shown ? [...new Set(shown)] : issues)
  }, [tracker.id, issues, groups, collapsed])

  function setCollapsed(groupIds: string[]) {
    lastCollapsed = { ...lastCollapsed, [key]: new Set(groupIds) }
    setHeld(lastCollapsed)
  }

  function toggle(groupId: string) {
    const others = [...collapsed].filter((id) => id !== groupId)
    setCollapsed(collapsed.has(groupId) ? others : [...others, groupId])
  }

  return { lines, collapsed, setCollapsed, toggle }
}
