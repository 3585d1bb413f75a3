import { Button } from '@mantine/core'
import { IconMessageReport } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link, NavigationType, useNavigationType, useSearchParams } from 'react-router'
import { Avatar } from '#client/ui/avatar.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { EmptyState } from '#client/ui/empty-state.tsx'
import { PageHeader } from '#client/ui/page-header.tsx'
import { trackerPath } from '#client/ui/paths.ts'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { TRIAGE_FILTER, useTriageCount } from './use-triage-count.ts'

type Props = { trackerActions: ReactNode; onOpenForm(): void }

/** Triage is the list under a filter. With nothing in it, a page of its own takes the list's place. */
export function TriageView({ children, ...props }: Props & { children: ReactNode }) {
  const isTriage = useSearchParams()[0].get('q') === TRIAGE_FILTER
  // Typing in the filter box replaces the address, and must not take the box away.
  const isTyped = useNavigationType() === NavigationType.Replace
  const isEmpty = useTriageCount() === 0
  return isTriage && isEmpty && !isTyped ? <EmptyTriage {...props} /> : children
}

function EmptyTriage({ trackerActions, onOpenForm }: Props) {
  const { tracker } = useTracker()
  usePageTitle('Triage', tracker.name)
  return (
    <>
      <PageHeader actions={trackerActions}>
        <Avatar name={tracker.name} square />
        <h1 dir="auto">{tracker.name}</h1>
      </PageHeader>
      <EmptyState
        icon={<IconMessageReport size={22} />}
        title="No reports are waiting"
        actions={
          <>
            <Button onClick={onOpenForm}>
              {tracker.takesReports ? 'Share the form' : 'Set up the form'}
            </Button>
            <Button variant="default" component={Link} to={trackerPath(tracker.id)}>
              Back to the list
            </Button>
          </>
        }
      >
        What people send through the public form waits here until someone accepts or declines it.
      </EmptyState>
    </>
  )
}
