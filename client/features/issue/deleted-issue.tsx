import { Button } from '@mantine/core'
import { IconArrowBackUp, IconEraser, IconTrash } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { useCommands } from '#client/ui/commands.ts'
import { EmptyState } from '#client/ui/empty-state.tsx'
import classes from './issue.module.css'
import { useIssueActions } from './issue-context.ts'
import { BackToList } from './issue-header.tsx'

export const TrashBanner = () => (
  <div className={classes.banner}>
    <IconTrash size={16} />
    <span>This issue is in the trash.</span>
    <RestoreButton />
  </div>
)

export function RestoreButton() {
  const { mayEdit, attempt } = useIssueActions()
  const restore = () => attempt('issue.restore', {})
  useCommands(mayEdit && { title: 'Restore issue', icon: <IconArrowBackUp />, run: restore })
  return (
    mayEdit && (
      <Button variant="default" size="xs" onClick={restore}>
        Restore issue
      </Button>
    )
  )
}

/** Its children are the forms that still hold the reader's own unsent text. */
export function ErasedIssue({ children }: { children: ReactNode }) {
  return (
    <>
      <EmptyState icon={<IconEraser />} title="This issue was erased for good" actions={<BackToList />}>
        An owner erased its text, comments and history.
      </EmptyState>
      <div className={classes.unsent}>{children}</div>
    </>
  )
}
