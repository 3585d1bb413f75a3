import { useMemo } from 'react'
import { PRIORITIES } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { subset } from '#shared/model/summary-list.ts'
import { useIndex, useTracker } from '../data/workspace-context.ts'
import { formatCount } from '../format-count.ts'
import { AssigneePicker } from '../pickers/assignee-picker.tsx'
import { DueDatePicker } from '../pickers/due-date-picker.tsx'
import { LabelPicker } from '../pickers/label-picker.tsx'
import { MilestonePicker } from '../pickers/milestone-picker.tsx'
import { PriorityPicker } from '../pickers/priority-picker.tsx'
import { StatusPicker } from '../pickers/status-picker.tsx'
import classes from './bulk-bar.module.css'
import { type BulkChange, type Property, tally } from './bulk-change.ts'

const GAP_PX = 4

type Props = {
  property: Property
  /** As they were when it opened. It keeps to them even once they have left the list. */
  issues: Summary[]
  beside?: DOMRect
  onChange(change: BulkChange, issues: Summary[]): void
  onClose(): void
}

export function BulkPicker({ property: type, issues: asked, beside, onChange, onClose }: Props) {
  const handle = useTracker()
  const { tracker } = handle
  const { summaries } = useIndex(handle)
  const askedIn = useMemo(() => {
    const ids = new Set(asked.map(({ id }) => id))
    return subset(({ id, deletedAt }) => ids.has(id) && deletedAt === null)
  }, [asked])
  const issues = useMemo(() => [...askedIn(summaries)], [askedIn, summaries])
  const { all, some } = useMemo(() => tally(issues, type, tracker), [issues, type, tracker])

  const only = issues.length === 1 ? issues[0] : undefined
  const heading = only ? `#${only.number} ${only.title}` : formatCount(issues.length, 'issue')
  const change = (made: BulkChange) => onChange(made, issues)
  const common = {
    summoned: { heading, onClose },
    children: (
      <span
        aria-hidden
        className={classes.anchor}
        style={beside && { top: beside.top - GAP_PX, left: beside.left, height: beside.height + 2 * GAP_PX }}
      />
    ),
  }

  if (type === 'status')
    return <StatusPicker {...common} value={all[0]} onChange={(value) => change({ type, value })} />
  if (type === 'priority') {
    const shared = PRIORITIES.find((priority) => priority === all[0])
    return <PriorityPicker {...common} value={shared} onChange={(value) => change({ type, value })} />
  }
  if (type === 'milestone' || type === 'due') {
    const OptionalPicker = type === 'due' ? DueDatePicker : MilestonePicker
    const shared = some.length > 0 ? undefined : (all[0] ?? null)
    return <OptionalPicker {...common} value={shared} onChange={(value) => change({ type, value })} />
  }
  const SetPicker = type === 'labels' ? LabelPicker : AssigneePicker
  return (
    <SetPicker
      {...common}
      value={all}
      partly={{ ids: some, remove: (id) => change({ type, remove: [id] }) }}
      onChange={(made) => change({ type, ...made })}
    />
  )
}
