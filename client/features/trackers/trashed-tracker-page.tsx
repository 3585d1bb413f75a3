import { Button } from '@mantine/core'
import { IconTrash } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { EmptyState } from '#client/ui/empty-state.tsx'
import { PageHeader } from '#client/ui/page-header.tsx'
import { showError } from '#client/ui/show-error.ts'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { hasRole } from '#shared/model/person.ts'
import { restoreTracker } from './restore-tracker.ts'

export function TrashedTrackerPage() {
  const handle = useTracker()
  const isOwner = hasRole(handle.role, 'owner')
  usePageTitle(handle.tracker.name)
  return (
    <>
      <PageHeader>
        <h1 dir="auto">{handle.tracker.name}</h1>
      </PageHeader>
      <EmptyState
        icon={<IconTrash size={22} />}
        title="This tracker is in the trash"
        actions={isOwner && <Button onClick={() => restoreTracker(handle).catch(showError)}>Restore</Button>}
      >
        Its issues and your drafts are all kept. {isOwner ? 'Restore it' : 'Ask an owner to restore it'} to
        work on them again.
      </EmptyState>
    </>
  )
}
