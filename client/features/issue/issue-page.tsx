import { Navigate, useParams } from 'react-router'
import { readIssue } from '#client/store/read-issues.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { issuePath } from '#client/ui/paths.ts'
import { IssueIdContext } from './issue-context.ts'
import { IssueScreen } from './issue-screen.tsx'
import { MissingIssue } from './missing-issue.tsx'

export function IssuePage() {
  const { numberOrId = '' } = useParams()
  const { replica, tracker } = useTracker()
  const view = useLive(readIssue, replica, tracker.id, numberOrId)

  if (!view) return <MissingIssue numberOrId={numberOrId} isRead={view === null} />
  const { issue, provisional } = view
  if (provisional && numberOrId !== issue.id) {
    return <Navigate replace to={issuePath(tracker.id, { ...issue, provisional })} />
  }
  return (
    <IssueIdContext key={issue.id} value={issue.id}>
      <IssueScreen {...view} />
    </IssueIdContext>
  )
}
