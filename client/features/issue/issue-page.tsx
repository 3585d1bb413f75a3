import { useState } from 'react'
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
  const [seen, setSeen] = useState<{ numberOrId: string; id: string; number: number }>()
  if (view && seen?.numberOrId !== numberOrId) {
    setSeen({ numberOrId, id: view.issue.id, number: view.issue.number })
  }

  // A provisional number may go to another issue and an erased issue has none, so the address takes the id instead.
  const isNumberUnsafe = view === null || view?.provisional
  if (isNumberUnsafe && seen?.numberOrId === numberOrId && seen.id !== numberOrId) {
    return <Navigate replace to={issuePath(tracker.id, { ...seen, provisional: true })} />
  }
  if (!view) return <MissingIssue numberOrId={numberOrId} isRead={view === null} />
  return (
    <IssueIdContext key={view.issue.id} value={view.issue.id}>
      <IssueScreen {...view} />
    </IssueIdContext>
  )
}
