import { Button } from '@mantine/core'
import { IconChevronRight } from '@tabler/icons-react'
import type { MouseEvent, ReactNode } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { PageHeader } from '#client/ui/page-header.tsx'
import { useKeys } from '#client/ui/use-keys.ts'
import classes from './issue.module.css'
import { useWayBack } from './use-way-back.ts'

export function IssueHeader({ children, actions }: { children?: ReactNode; actions?: ReactNode }) {
  const { tracker } = useTracker()
  const { listPath, goToList, goBack } = useWayBack()
  useKeys({ Escape: goBack })

  function onClick(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return
    event.preventDefault()
    goToList()
  }

  return (
    <PageHeader actions={actions}>
      <a href={listPath} className={classes.crumb} dir="auto" onClick={onClick}>
        {tracker.name}
      </a>
      {children && <IconChevronRight size={14} className={classes.muted} />}
      {children}
    </PageHeader>
  )
}

export const BackToList = () => (
  <Button variant="default" onClick={useWayBack().goBack}>
    Back to the list
  </Button>
)
