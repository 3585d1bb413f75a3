import { Text } from '@mantine/core'
import { Link } from 'react-router'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { issuePath } from '#client/ui/paths.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm } from '#shared/model/tracker.ts'
import classes from './recent-activity.module.css'
import { useRecentIssues } from './use-recent-issues.ts'

export function RecentActivity({ trackers }: { trackers: TrackerHandle[] }) {
  const recent = useRecentIssues(trackers)
  if (!recent) return null
  if (recent.length === 0) {
    return (
      <Text size="sm" c="dimmed">
        Nothing yet. Open a tracker and write its first issue.
      </Text>
    )
  }
  return (
    <ul className={classes.list}>
      {recent.map(({ tracker, issue }) => (
        <li key={`${tracker.id}/${issue.id}`} className={classes.row}>
          <StatusIcon status={findTerm(tracker.statuses, issue.statusId)} labelled />
          <Link className={classes.title} to={issuePath(tracker.id, issue)} dir="auto">
            {issue.title}
          </Link>
          <span className={classes.place}>
            <bdi>{tracker.name}</bdi>
            <IssueNumber number={issue.number} provisional={issue.provisional} />
          </span>
          <span className={classes.when}>
            {lastEvent(issue)} <RelativeTime at={issue.updatedAt} />
          </span>
        </li>
      ))}
    </ul>
  )
}

function lastEvent({ createdAt, updatedAt, closedAt }: Summary) {
  if (updatedAt === closedAt) return 'Closed'
  return updatedAt === createdAt ? 'Opened' : 'Updated'
}
