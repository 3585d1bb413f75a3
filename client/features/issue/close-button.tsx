import { Button } from '@mantine/core'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Issue } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed, statusFor } from '#shared/model/tracker.ts'
import { useIssueActions } from './issue-context.ts'

export function CloseButton({ issue }: { issue: Issue }) {
  const { tracker } = useTracker()
  const { attempt } = useIssueActions()
  const closed = isClosed(findTerm(tracker.statuses, issue.statusId))
  const next = statusFor(tracker, closed ? 'todo' : 'done')
  const title = closed ? 'Reopen issue' : 'Close issue'
  const icon = <StatusIcon status={next} size={14} />
  const run = () => attempt('issue.edit', { statusId: { base: issue.statusId, value: next.id } })
  useCommands({ title, icon, run })
  return (
    <Button variant="default" leftSection={icon} onClick={run}>
      {title}
    </Button>
  )
}
