import { IconCloudUp, IconGitCompare, IconMessage, IconTrash } from '@tabler/icons-react'
import { memo } from 'react'
import { Link } from 'react-router'
import { Avatar } from '#client/ui/avatar.tsx'
import { DueDate } from '#client/ui/due-date.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { LabelChip } from '#client/ui/label-chip.tsx'
import { issuePath } from '#client/ui/paths.ts'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm, shownTerms } from '#shared/model/term.ts'
import type { Label, Tracker } from '#shared/model/tracker.ts'
import classes from './issue-row.module.css'

const SHOWN_ASSIGNEES = 3
/** A chip's dot and padding are about as wide as this many characters. */
const CHIP_CHARS = 5

type Props = {
  issue: Summary
  tracker: Tracker
  syncs: boolean
  /** About how many characters of labels there is room for. */
  labelRoom: number
  /** The date that the list is ordered by, if it is. */
  age: 'createdAt' | 'updatedAt'
}

export const IssueRow = memo(function IssueRow({ issue, tracker, syncs, labelRoom, age }: Props) {
  const labels = shownTerms(tracker.labels, issue.labelIds)
  const shownLabels = fitting(labels, labelRoom)
  const otherLabels = labels.slice(shownLabels.length).map(({ name }) => name)
  return (
    <div className={classes.row}>
      <span className={classes.priority} data-priority={issue.priority}>
        <PriorityIcon priority={issue.priority} labelled={issue.priority !== 'none'} />
      </span>
      <span className={classes.number}>
        <IssueNumber number={issue.number} provisional={issue.provisional} />
      </span>
      <span className={classes.status}>
        <StatusIcon status={findTerm(tracker.statuses, issue.statusId)} labelled />
      </span>
      <span className={classes.subject}>
        <Link className={classes.title} to={issuePath(tracker.id, issue)} dir="auto">
          {issue.title}
        </Link>
        {issue.conflictAuthors && <IconGitCompare {...mark('Has a conflict')} color="var(--cairn-warning)" />}
        {syncs && issue.unsynced && <IconCloudUp {...mark('Not synced yet')} />}
        {issue.deletedAt !== null && <IconTrash {...mark('In the trash')} />}
      </span>
      <span className={classes.labels}>
        {issue.dueAt !== undefined && (
          <span className={classes.due}>
            <DueDate at={issue.dueAt} closed={issue.closedAt !== null} />
          </span>
        )}
        {shownLabels.map((label) => (
          <LabelChip key={label.id} label={label} />
        ))}
        {otherLabels.length > 0 && (
          <span className={classes.more} title={otherLabels.join(', ')}>
            +{otherLabels.length}
          </span>
        )}
      </span>
      <span className={classes.comments}>
        {issue.commentCount > 0 && (
          <>
            <IconMessage size={14} role="img" aria-label="Replies" />
            {formatCount(issue.commentCount)}
          </>
        )}
      </span>
      <span className={classes.assignees}>
        {issue.assignees.slice(0, SHOWN_ASSIGNEES).map((person) => (
          <Avatar key={person} name={personName(tracker.members, person)} labelled />
        ))}
      </span>
      <RelativeTime className={classes.age} at={issue[age]} short />
    </div>
  )
})

/** The first labels that fit, and always one. Measuring each row would cost a layout. */
function fitting(labels: Label[], room: number) {
  let used = 0
  return labels.filter(({ name }, index) => {
    used += name.length + CHIP_CHARS
    return index === 0 || used <= room
  })
}

const mark = (meaning: string) => ({
  className: classes.mark,
  size: 15,
  role: 'img',
  title: meaning,
  'aria-label': meaning,
})
