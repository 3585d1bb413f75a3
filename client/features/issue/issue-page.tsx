import { useState } from 'react'
import { Navigate } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { issuePath } from '#client/ui/paths.ts'
import { IssueIdContext } from './issue-context.ts'
import { IssueScreen } from './issue-screen.tsx'
import { MissingIssue } from './missing-issue.tsx'
import { useIssueView } from './use-issue-view.ts'
import { useNeighbours } from './use-neighbours.ts'

export function IssuePage() {
  const { tracker } = useTracker()
  const { numberOrId, neighbours } = useNeighbours()
  const view = useIssueView(numberOrId, neighbours)
  const [seen, setSeen] = useState<{ numberOrId: string; id: string; number: number }>()
  if (view && seen?.numberOrId !== numberOrId) {
    setSeen({ numberOrId, id: view.issue.id, number: view.issue.number })
  }

  // A provisional number may go to another issue and an erased issue has none, so the address takes the id instead.
  const isNumberUnsafe = view === null || view?.provisional
  if (isNumberUnsafe && seen?.numberOrId === numberOrId && seen.id !== numberOrId) {
    return <Navigate replace to={issuePath(tracker.id, { ...seen, provisional: true })} />
  }
  if (!view) return <MissingIssue numberOrId={numberOrId} isRead={view === null} neighbours={neighbours} />
  return (
    <IssueIdContext key={view.issue.id} value={view.issue.id}>
      <IssueScreen {...view} neighbours={neighbours} />
    </IssueIdContext>
  )
}
