import { Button } from '@mantine/core'
import { IconEraser, IconTrash } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { EmptyState } from '#client/ui/empty-state.tsx'
import classes from './issue.module.css'
import { useIssueActions } from './issue-context.ts'
import { BackToList } from './issue-header.tsx'

export function TrashBanner() {
  const { mayEdit, attempt } = useIssueActions()
  return (
    <div className={classes.banner}>
      <IconTrash size={16} />
      <span>This issue is in the trash.</span>
      {mayEdit && (
        <Button variant="default" size="xs" onClick={() => attempt('issue.restore', {})}>
          Restore issue
        </Button>
      )}
    </div>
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
