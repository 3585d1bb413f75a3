import {
  IconAntennaBars5,
  IconCalendar,
  IconFlag,
  IconProgress,
  IconTag,
  IconUserCircle,
} from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { DueDate } from '#client/ui/due-date.tsx'
import { LabelChip } from '#client/ui/label-chip.tsx'
import { AssigneePicker } from '#client/ui/pickers/assignee-picker.tsx'
import { DueDatePicker } from '#client/ui/pickers/due-date-picker.tsx'
import { LabelPicker } from '#client/ui/pickers/label-picker.tsx'
import { MilestonePicker } from '#client/ui/pickers/milestone-picker.tsx'
import type { SetChange } from '#client/ui/pickers/picker-props.ts'
import { PriorityPicker } from '#client/ui/pickers/priority-picker.tsx'
import { StatusPicker } from '#client/ui/pickers/status-picker.tsx'
import type { Issue, Priority } from '#shared/model/issue.ts'
import { findTerm, shownTerms } from '#shared/model/term.ts'
import { isClosed } from '#shared/model/tracker.ts'
import { currentTermId } from '#shared/operations/terms.ts'
import { PersonAvatar, PersonName } from '../person.tsx'
import { ShortValue } from '../short-value.tsx'
import classes from './properties.module.css'
import { Property } from './property.tsx'

const LABELS_BESIDE_NAME = 3

type PropertyValues = Pick<
  Issue,
  'statusId' | 'priority' | 'labelIds' | 'assignees' | 'milestoneId' | 'dueOn'
>

type Props = {
  /** Rows have their names beside them. */
  look: 'rows' | 'chips'
  /** The main ones are the status, the priority and the assignees. */
  only?: 'main' | 'others'
  /** Offers each in the palette and on its key. */
  withCommands?: boolean
  values: PropertyValues
  /** Without it, the values are only shown. */
  onChange?: {
    statusId(id: string): void
    priority(priority: Priority): void
    milestoneId(id: string | null): void
    dueOn(day: string | null): void
    labelIds(change: SetChange): void
    assignees(change: SetChange): void
  }
  /** More rows. */
  children?: ReactNode
}

export function Properties({ look, only, withCommands, values, onChange, children }: Props) {
  const { tracker } = useTracker()
  const { priority, assignees, dueOn } = values
  const statusId = currentTermId(tracker.statuses, values.statusId)
  const milestoneId = shownTerms(tracker.milestones, [values.milestoneId])[0]?.id ?? null
  const labels = shownTerms(tracker.labels, values.labelIds)
  const command = (icon: ReactNode, key: string) => (withCommands ? { icon, key } : undefined)

  const main = (
    <>
      <Property
        name="Status"
        picker={StatusPicker}
        command={command(<IconProgress />, 's')}
        value={statusId}
        onChange={onChange?.statusId}
      >
        <span className={classes.item}>
          <ShortValue field="statusId" value={statusId} />
        </span>
      </Property>
      <Property
        name="Priority"
        picker={PriorityPicker}
        command={command(<IconAntennaBars5 />, 'p')}
        value={priority}
        onChange={onChange?.priority}
      >
        <span className={priority === 'none' ? classes.none : classes.item}>
          <ShortValue field="priority" value={priority} />
        </span>
      </Property>
      <Property
        name="Assignees"
        picker={AssigneePicker}
        command={command(<IconUserCircle />, 'a')}
        value={assignees}
        onChange={onChange?.assignees}
      >
        {assignees.map((id) => (
          <span key={id} className={classes.item}>
            <PersonAvatar id={id} size={16} />
            <PersonName id={id} />
          </span>
        ))}
        {assignees.length === 0 && (
          <span className={classes.none}>
            <IconUserCircle size={16} />
            Unassigned
          </span>
        )}
      </Property>
    </>
  )
  const others = (
    <>
      <Property
        name="Milestone"
        picker={MilestonePicker}
        command={command(<IconFlag />, 'm')}
        value={milestoneId}
        onChange={onChange?.milestoneId}
      >
        <span className={milestoneId ? classes.item : classes.none}>
          <ShortValue field="milestoneId" value={milestoneId} />
        </span>
      </Property>
      <Property
        name="Due date"
        picker={DueDatePicker}
        command={command(<IconCalendar />, 'd')}
        value={dueOn}
        onChange={onChange?.dueOn}
      >
        <span className={dueOn ? classes.item : classes.none}>
          {dueOn ? (
            <DueDate
              at={Date.parse(dueOn)}
              closed={isClosed(findTerm(tracker.statuses, statusId))}
              iconSize={16}
            />
          ) : (
            <ShortValue field="dueOn" value={null} />
          )}
        </span>
      </Property>
      <Property
        name="Labels"
        wide={labels.length > LABELS_BESIDE_NAME}
        picker={LabelPicker}
        command={command(<IconTag />, 'l')}
        value={labels.map(({ id }) => id)}
        onChange={onChange?.labelIds}
      >
        {labels.map((label) => (
          <LabelChip key={label.id} label={label} />
        ))}
        {labels.length === 0 && (
          <span className={classes.none}>
            <IconTag size={16} />
            No labels
          </span>
        )}
      </Property>
    </>
  )

  return (
    <dl className={classes[look]}>
      {only !== 'others' && main}
      {only !== 'main' && others}
      {children}
    </dl>
  )
}
