import { Button } from '@mantine/core'
import { IconCheck, IconMessageReport, IconX } from '@tabler/icons-react'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { Issue } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed, statusFor } from '#shared/model/tracker.ts'
import { useIssueActions } from '../../issue-context.ts'
import classes from './report.module.css'

export function ReportBanner({ issue }: { issue: Issue }) {
  const { tracker } = useTracker()
  const { mayEdit, attempt, intent, attemptUndoable } = useIssueActions()
  const waits =
    !issue.report?.accepted && !issue.deletedAt && !isClosed(findTerm(tracker.statuses, issue.statusId))

  const accept = () => attempt('issue.accept', {})
  function decline() {
    const statusId = { base: issue.statusId, value: statusFor(tracker, 'cancelled').id }
    return attemptUndoable('Report declined', [intent('issue.edit', { statusId })])
  }
  useCommands(
    waits && mayEdit && { title: 'Accept report', icon: <IconCheck />, run: accept },
    waits && mayEdit && { title: 'Decline report', icon: <IconX />, run: decline },
  )

  return (
    <div className={classes.banner} data-waits={waits || undefined}>
      <p>
        <IconMessageReport size={16} />
        {waits ? 'From the public form, waiting in triage' : 'From the public form'}
      </p>
      {waits && mayEdit && (
        <div>
          <Button variant="default" size="xs" onClick={decline}>
            Decline
          </Button>
          <Button size="xs" leftSection={<IconCheck size={14} />} onClick={accept}>
            Accept
          </Button>
        </div>
      )}
    </div>
  )
}
