import { IconCloudUp, IconGitCompare, IconTrash } from '@tabler/icons-react'
import { memo } from 'react'
import { Link } from 'react-router'
import { Avatar } from '#client/ui/avatar.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { DueDate } from '#client/ui/due-date.tsx'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { LabelChip } from '#client/ui/label-chip.tsx'
import { issuePath } from '#client/ui/paths.ts'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { shownTerms } from '#shared/model/term.ts'
import classes from './card.module.css'

const SHOWN_ASSIGNEES = 3
/** A second label is shown if the two names together are no longer than this. */
const TWO_LABELS_CHARS = 14

type Props = { issue: Summary; tabbable?: boolean; describedBy?: string; lifted?: boolean }

export const Card = memo(function Card({ issue, tabbable, describedBy, lifted }: Props) {
  const { tracker, replica } = useTracker()
  const labels = shownTerms(tracker.labels, issue.labelIds)
  const names = labels.map(({ name }) => name)
  const room = issue.dueAt === undefined && names.slice(0, 2).join('').length <= TWO_LABELS_CHARS ? 2 : 1
  return (
    <div className={classes.card} data-lifted={lifted || undefined}>
      <div className={classes.line}>
        <IssueNumber number={issue.number} provisional={issue.provisional} />
        {issue.conflictAuthors && <IconGitCompare {...mark('Has a conflict')} color="var(--cairn-warning)" />}
        {replica.syncs && issue.unsynced && <IconCloudUp {...mark('Not synced yet')} />}
        {issue.deletedAt !== null && <IconTrash {...mark('In the trash')} />}
        <span className={classes.assignees}>
          {issue.assignees.slice(0, SHOWN_ASSIGNEES).map((person) => (
            <Avatar key={person} name={personName(tracker.members, person)} size={18} labelled />
          ))}
        </span>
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
      <div className={classes.line}>
        <PriorityIcon priority={issue.priority} labelled={issue.priority !== 'none'} />
        {issue.dueAt !== undefined && (
          <span className={classes.whole}>
            <DueDate at={issue.dueAt} closed={issue.closedAt !== null} />
          </span>
        )}
        {labels.slice(0, room).map((label) => (
          <LabelChip key={label.id} label={label} />
        ))}
        {labels.length > room && (
          <span className={classes.whole} title={names.slice(room).join(', ')}>
            +{labels.length - room}
          </span>
        )}
      </div>
    </div>
  )
})

const mark = (meaning: string) => ({ size: 14, role: 'img', title: meaning, 'aria-label': meaning })
