import { Navigate, useLocation } from 'react-router'
import { readIssue } from '#client/store/read-issues.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { issuePath } from '#client/ui/paths.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'

/** Undoing a move puts the copy in the trash. Whoever was led to it is then led back to the original. */
export function BackIfUndone() {
  const original: { trackerId: string; issueId: string } | undefined = useLocation().state?.original
  const handle = useLiveTrackers().find(({ tracker }) => tracker.id === original?.trackerId)
  return original && handle && <Back handle={handle} issueId={original.issueId} />
}

function Back({ handle: { replica, tracker }, issueId }: { handle: TrackerHandle; issueId: string }) {
  const view = useLive(readIssue, replica, tracker.id, issueId)
  if (view?.issue.deletedAt !== null) return null
  return <Navigate replace to={issuePath(tracker.id, { ...view.issue, provisional: view.provisional })} />
}
