import { Button } from '@mantine/core'
import { IconCheck, IconMessageReport } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import type { Issue } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed, statusFor } from '#shared/model/tracker.ts'
import { useIssueActions } from '../../issue-context.ts'
import classes from './report.module.css'

export function ReportBanner({ issue }: { issue: Issue }) {
  const { tracker } = useTracker()
  const { mayEdit, commit, attempt } = useIssueActions()
  const waits =
    !issue.report?.accepted && !issue.deletedAt && !isClosed(findTerm(tracker.statuses, issue.statusId))

  async function decline() {
    const [open, closed] = [issue.statusId, statusFor(tracker, 'cancelled').id]
    if (await attempt('issue.edit', { statusId: { base: open, value: closed } }))
      showUndo('Report declined', () => commit('issue.edit', { statusId: { base: closed, value: open } }))
  }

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
          <Button size="xs" leftSection={<IconCheck size={14} />} onClick={() => attempt('issue.accept', {})}>
            Accept
          </Button>
        </div>
      )}
    </div>
  )
}
