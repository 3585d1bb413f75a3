import { Button } from '@mantine/core'
import { IconGitCompare } from '@tabler/icons-react'
import { Link } from 'react-router'
import { readIssue } from '#client/store/read-issues.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { issuePath } from '#client/ui/paths.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import type { Issue } from '#shared/model/issue.ts'
import { findOriginal } from '#shared/move/find-original.ts'
import { hasLateChanges } from '#shared/move/late-changes.ts'
import classes from '../issue.module.css'

/** On a moved issue, for a reader who can see its original. */
export function LateChangesBanner({ issue }: { issue: Issue }) {
  const original = findOriginal(issue)
  const handle = useLiveTrackers().find(({ tracker }) => tracker.id === original?.trackerId)
  return original && handle && <Banner handle={handle} numberOrId={original.numberOrId} copyId={issue.id} />
}

type Props = { handle: TrackerHandle; numberOrId: string; copyId: string }

function Banner({ handle: { replica, tracker }, numberOrId, copyId }: Props) {
  const view = useLive(readIssue, replica, tracker.id, numberOrId)
  if (view?.issue.movedTo?.issueId !== copyId || !hasLateChanges(view.issue)) return null
  const path = issuePath(tracker.id, { ...view.issue, provisional: view.provisional })
  return (
    <div className={classes.banner} role="note">
      <IconGitCompare size={16} />
      <span>
        The original in <bdi className={classes.strong}>{tracker.name}</bdi> has changes that missed the move.
      </span>
      <Button component={Link} to={path} variant="default" size="xs">
        Open the original
      </Button>
    </div>
  )
}
