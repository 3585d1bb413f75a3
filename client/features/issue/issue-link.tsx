import { Link } from 'react-router'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { issuePath } from '#client/ui/paths.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findById } from '#shared/model/summary-list.ts'
import { nameIn } from '#shared/move/name-only.ts'
import classes from './issue.module.css'

export const IssueName = ({ issue }: { issue: Summary }) => (
  <>
    <IssueNumber number={issue.number} provisional={issue.provisional} />{' '}
    <bdi className={classes.issueTitle}>{issue.title || 'Erased'}</bdi>
  </>
)

export function IssueLink({ issue }: { issue: Summary }) {
  return (
    <Link className={classes.issueLink} to={issuePath(useTracker().tracker.id, issue)} title={issue.title}>
      <IssueName issue={issue} />
    </Link>
  )
}

/** An issue that the history or a conflict names. */
export function IssueById({ id }: { id: string }) {
  const issue = findById(useIndex(useTracker()).summaries, id)
  return issue ? <IssueLink issue={issue} /> : <bdi>{nameIn(id) ?? 'another issue'}</bdi>
}
