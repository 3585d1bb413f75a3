import { Link } from 'react-router'
import { findReferenced } from '#shared/markdown/references.ts'
import { useIndex, useTracker } from '../data/workspace-context.ts'
import { issuePath } from '../paths.ts'

/** `#12` or `#<id>`, as a link that shows the issue's number as it is now. Plain text if there is no such issue. */
export function IssueReference({ numberOrId }: { numberOrId: string }) {
  const handle = useTracker()
  const issue = findReferenced(useIndex(handle).summaries, numberOrId)
  if (!issue) return `#${numberOrId}`
  return (
    <Link to={issuePath(handle.tracker.id, issue)} title={issue.title}>
      #{issue.number}
    </Link>
  )
}
