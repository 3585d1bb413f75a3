import { IconCloudUp, IconGitCompare, IconTrash } from '@tabler/icons-react'
import { Link } from 'react-router'
import { Avatar } from '#client/ui/avatar.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { DueDate } from '#client/ui/due-date.tsx'
import { FittedLabels } from '#client/ui/fitted-labels.tsx'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { passClicksToLink } from '#client/ui/pass-clicks-to-link.ts'
import { issuePath } from '#client/ui/paths.ts'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { SelectBox } from '#client/ui/selection/select-box.tsx'
import { personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { shownTerms } from '#shared/model/term.ts'
import classes from './card.module.css'

const SHOWN_ASSIGNEES = 3
const DUE_PX = 76

export type CardProps = {
  issue: Summary
  /** The width inside its padding. */
  roomPx: number
  tabbable?: boolean
  describedBy?: string
  lifted?: boolean
  selected?: boolean
  onSelect?(asRange: boolean): void
}

export function Card({
  issue,
  roomPx,
  tabbable,
  describedBy,
  lifted,
  selected = false,
  onSelect,
}: CardProps) {
  const { tracker, replica } = useTracker()
  const labels = shownTerms(tracker.labels, issue.labelIds)
  return (
    <div
      className={classes.card}
      data-lifted={lifted || undefined}
      data-selected={selected || undefined}
      {...passClicksToLink}
    >
      <div className={classes.line}>
        <IssueNumber number={issue.number} provisional={issue.provisional} />
        {issue.priority !== 'none' && <PriorityIcon priority={issue.priority} labelled />}
        {issue.conflictAuthors && <IconGitCompare {...mark('Has a conflict')} color="var(--cairn-warning)" />}
        {replica.syncs && issue.unsynced && <IconCloudUp {...mark('Not synced yet')} />}
        {issue.deletedAt !== null && <IconTrash {...mark('In the trash')} />}
        <span className={classes.assignees}>
          {issue.assignees.slice(0, SHOWN_ASSIGNEES).map((person) => (
            <Avatar key={person} name={personName(tracker.members, person)} size={18} labelled />
          ))}
        </span>
        {onSelect && (
          <span className={classes.select}>
            <SelectBox label={`Select #${issue.number}`} checked={selected} onChange={onSelect} />
          </span>
        )}
      </div>
      <Link
        className={classes.title}
        to={issuePath(tracker.id, issue)}
        dir="auto"
        draggable={false}
        tabIndex={tabbable ? 0 : -1}
        aria-describedby={describedBy}
      >
        {issue.title}
      </Link>
      {(labels.length > 0 || issue.dueAt !== undefined) && (
        <div className={classes.tags}>
          {issue.dueAt !== undefined && (
            <span className={classes.whole}>
              <DueDate at={issue.dueAt} closed={issue.closedAt !== null} />
            </span>
          )}
          <FittedLabels labels={labels} roomPx={roomPx - (issue.dueAt === undefined ? 0 : DUE_PX)} />
        </div>
      )}
    </div>
  )
}

const mark = (meaning: string) => ({ size: 14, role: 'img', title: meaning, 'aria-label': meaning })
