import { Button } from '@mantine/core'
import { IconChecks, IconCloudDown, IconInbox } from '@tabler/icons-react'
import { Link } from 'react-router'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { EmptyState } from '#client/ui/empty-state.tsx'

type Props = {
  /** A tracker's first copy is still on its way. */
  arriving: boolean
  /** Given when there are items, all of them read. */
  onShowAll?(): void
}

export function EmptyInbox({ arriving, onShowAll }: Props) {
  const { account } = useWorkspace()
  if (arriving) {
    return (
      <EmptyState icon={<IconCloudDown />} title="Your trackers are still arriving">
        News of the issues that you follow appears here as they do.
      </EmptyState>
    )
  }
  if (onShowAll) {
    const action = (
      <Button variant="default" onClick={onShowAll}>
        Show what you have read
      </Button>
    )
    return (
      <EmptyState icon={<IconChecks />} title="You are all caught up" actions={action}>
        New activity on the issues that you follow appears here.
      </EmptyState>
    )
  }
  const action = (
    <Button variant="default" component={Link} to={account ? '/' : '/sign-in'}>
      {account ? 'Go to the dashboard' : 'Sign in to work with others'}
    </Button>
  )
  return (
    <EmptyState icon={<IconInbox />} title="Nothing in your inbox yet" actions={action}>
      It shows what others do on issues that you wrote, commented on, are assigned to or are mentioned in. To
      hear of any other, open it and choose Follow.
    </EmptyState>
  )
}
