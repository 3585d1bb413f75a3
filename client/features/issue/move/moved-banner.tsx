import { Button } from '@mantine/core'
import { IconArrowRight } from '@tabler/icons-react'
import { Link, Navigate, useLocation } from 'react-router'
import { hasDrafts } from '#client/store/drafts.ts'
import { readIssue } from '#client/store/read-issues.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { issuePath } from '#client/ui/paths.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import type { Issue } from '#shared/model/issue.ts'
import { hasLateChanges } from '#shared/move/late-changes.ts'
import { SHOW_ORIGINAL } from '#shared/move/origin-note.ts'
import { RestoreButton } from '../deleted-issue.tsx'
import classes from '../issue.module.css'
import { useIssueActions } from '../issue-context.ts'
import { RestoreOriginalButton } from './restore-original-button.tsx'

const LATE = 'Some changes here were made during or after the move, and are not in the copy.'

type Props = { issue: Issue; movedTo: NonNullable<Issue['movedTo']> }

/** Leads to the copy, unless the reader cannot see it or the original holds something that the copy lacks. */
export function MovedBanner({ issue, movedTo: { trackerId, issueId } }: Props) {
  const here = useTracker()
  const there = useLiveTrackers().find(({ tracker }) => tracker.id === trackerId)
  const copy = useLive(readIssue, (there ?? here).replica, trackerId, issueId)
  const isDrafting = useLive(hasDrafts, here.replica, `${here.tracker.id}/${useIssueActions().draftName('')}`)
  const { search } = useLocation()
  if (copy === undefined || isDrafting === undefined) return null

  const path = there && copy && issuePath(trackerId, { ...copy.issue, provisional: copy.provisional })
  const reason = !there
    ? hasLateChanges(issue)
      ? LATE
      : 'This is what it held before.'
    : !copy
      ? 'Its copy is not on this device: it may be on its way, or it was refused.'
      : hasLateChanges(issue)
        ? LATE
        : isDrafting
          ? 'You have unsent text here.'
          : search === SHOW_ORIGINAL && 'This is the original.'
  const isCopyGone = copy?.issue.deletedAt && !copy.issue.movedTo
  if (path && !reason) {
    return (
      <Navigate replace to={path} state={{ original: { trackerId: here.tracker.id, issueId: issue.id } }} />
    )
  }

  return (
    <div className={classes.banner} role="note">
      <IconArrowRight size={16} />
      <span>
        This issue was moved to{' '}
        {there ? <bdi className={classes.strong}>{there.tracker.name}</bdi> : 'a tracker that you cannot see'}
        . {reason}
      </span>
      {path && (
        <Button component={Link} to={path} variant="default" size="xs">
          Open the copy
        </Button>
      )}
      {!path ? <RestoreOriginalButton /> : isCopyGone && <RestoreButton />}
    </div>
  )
}
