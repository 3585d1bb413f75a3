import { IconBan, IconCloudUp, IconGitCompare, IconMessage, IconTrash } from '@tabler/icons-react'
import { lazy, type MouseEventHandler, memo, Suspense } from 'react'
import { Avatar } from '#client/ui/avatar.tsx'
import { DueDate } from '#client/ui/due-date.tsx'
import { FittedLabels } from '#client/ui/fitted-labels.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { Marked } from '#client/ui/marked.tsx'
import { passClicksToLink } from '#client/ui/pass-clicks-to-link.ts'
import { issuePath } from '#client/ui/paths.ts'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Field } from '#shared/model/custom-field.ts'
import { personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm, shownTerms } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { type Sought, termsBeyond } from './highlight/sought.ts'
import classes from './issue-row.module.css'

const RowFields = lazy(async () => ({ default: (await import('./issue-row-fields.tsx')).RowFields }))
const Snippet = lazy(async () => ({ default: (await import('./highlight/snippet.tsx')).Snippet }))

const SHOWN_ASSIGNEES = 3

export type IssueRowProps = {
  issue: Summary
  tracker: Tracker
  syncs: boolean
  /** The custom fields to show. */
  fields: Field[]
  sought: Sought | undefined
  blocked: boolean
  subIssues: number
  closedSubIssues: number
  labelRoomPx: number
  /** The group that it is under. If that is a label, the row does not repeat it. */
  groupId?: string
  twoLines: boolean
  /** The date that the list is ordered by, if it is. */
  age: 'createdAt' | 'updatedAt'
  onFollow: MouseEventHandler<HTMLAnchorElement>
}

export const IssueRow = memo(function IssueRow(props: IssueRowProps) {
  const {
    issue,
    tracker,
    syncs,
    fields,
    sought,
    blocked,
    subIssues,
    closedSubIssues,
    labelRoomPx,
    twoLines,
    age,
  } = props
  const labels = shownTerms(tracker.labels, issue.labelIds).filter(({ id }) => id !== props.groupId)
  const terms = sought ? termsBeyond(issue.title, sought) : []
  const snippet = terms.length > 0 && (
    <Suspense>
      <Snippet key={issue.id} className={classes.snippet} issue={issue} terms={terms} />
    </Suspense>
  )
  return (
    <div className={classes.row} {...passClicksToLink}>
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
        <a className={classes.title} href={issuePath(tracker.id, issue)} onClick={props.onFollow} dir="auto">
          <Marked text={issue.title} needles={sought?.inTitle} />
        </a>
        {blocked && <IconBan {...mark('Blocked')} color="var(--cairn-danger)" />}
        {subIssues > 0 && (
          <span
            className={classes.progress}
            style={{ '--done': closedSubIssues / subIssues }}
            {...named(`${closedSubIssues} of ${formatCount(subIssues, 'sub-issue')} closed`)}
          >
            {closedSubIssues}/{subIssues}
          </span>
        )}
        {issue.conflictAuthors && <IconGitCompare {...mark('Has a conflict')} color="var(--cairn-warning)" />}
        {syncs && issue.unsynced && <IconCloudUp {...mark('Not synced yet')} />}
        {issue.deletedAt !== null && <IconTrash {...mark('In the trash')} />}
        {!twoLines && snippet}
      </span>
      {twoLines && snippet}
      <span className={classes.labels}>
        {fields.length > 0 && issue.fields && (
          <Suspense>
            <RowFields fields={fields} values={issue.fields} />
          </Suspense>
        )}
        {issue.dueAt !== undefined && (
          <span className={classes.due}>
            <DueDate at={issue.dueAt} closed={issue.closedAt !== null} />
          </span>
        )}
        <FittedLabels labels={labels} roomPx={labelRoomPx} />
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

const named = (meaning: string) => ({ role: 'img', title: meaning, 'aria-label': meaning })
const mark = (meaning: string) => ({ className: classes.mark, size: 15, ...named(meaning) })
