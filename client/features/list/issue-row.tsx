import { IconCloudUp, IconGitCompare, IconMessage, IconTrash } from '@tabler/icons-react'
import { memo } from 'react'
import { Link } from 'react-router'
import { Avatar } from '#client/ui/avatar.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { LabelChip } from '#client/ui/label-chip.tsx'
import { issuePath } from '#client/ui/paths.ts'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm, type Tracker } from '#shared/model/tracker.ts'
import classes from './issue-row.module.css'

const SHOWN_LABELS = 3
const SHOWN_ASSIGNEES = 3

type Props = {
  issue: Summary
  tracker: Tracker
  syncs: boolean
  /** The date that the list is ordered by, if it is. */
  age: 'createdAt' | 'updatedAt'
}

export const IssueRow = memo(function IssueRow({ issue, tracker, syncs, age }: Props) {
  const labels = [...new Set(issue.labelIds.flatMap((id) => findTerm(tracker.labels, id) ?? []))]
  const otherLabels = labels.slice(SHOWN_LABELS).map(({ name }) => name)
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
        {labels.slice(0, SHOWN_LABELS).map((label) => (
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

const mark = (meaning: string) => ({
  className: classes.mark,
  size: 15,
  role: 'img',
  title: meaning,
  'aria-label': meaning,
})
