import { Button, Menu } from '@mantine/core'
import { IconTrash } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Issue } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed, statusFor } from '#shared/model/tracker.ts'
import { ActionsMenu } from './actions-menu.tsx'
import { useIssueActions } from './issue-context.ts'
import { useWayBack } from './use-way-back.ts'

export function IssueMenu({ issue, onErased }: { issue: Issue; onErased(): void }) {
  const { commit, attempt } = useIssueActions()
  const { goBack } = useWayBack()

  async function remove() {
    if (!(await attempt('issue.delete', {}))) return
    showUndo(`Moved #${issue.number} to the trash`, () => commit('issue.restore', {}))
    goBack()
  }

  return (
    <ActionsMenu
      label="Issue actions"
      erase={{
        title: `Erase #${issue.number} for good?`,
        what: 'Its title, description, comments and history',
        onErase: () => commit('issue.purge', { number: issue.number }).then(onErased),
      }}
    >
      <Menu.Item leftSection={<IconTrash size={15} />} disabled={issue.deletedAt !== null} onClick={remove}>
        Delete issue
      </Menu.Item>
    </ActionsMenu>
  )
}

export function CloseButton({ issue }: { issue: Issue }) {
  const { tracker } = useTracker()
  const { attempt } = useIssueActions()
  const closed = isClosed(findTerm(tracker.statuses, issue.statusId))
  const next = statusFor(tracker, closed ? 'todo' : 'done')
  return (
    <Button
      variant="default"
      leftSection={<StatusIcon status={next} size={14} />}
      onClick={() => attempt('issue.edit', { statusId: { base: issue.statusId, value: next.id } })}
    >
      {closed ? 'Reopen issue' : 'Close issue'}
    </Button>
  )
}
