import { Button } from '@mantine/core'
import { IconFileImport, IconPlus } from '@tabler/icons-react'
import { PageHeader } from '#client/ui/page-header.tsx'
import { PageSection, PageSections } from '#client/ui/page-sections.tsx'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { AgendaLists } from './agenda-lists.tsx'
import { TrackerCards } from './tracker-cards.tsx'
import { Welcome } from './welcome.tsx'

type Props = { onNewTracker(): void; onImport(): void }

export function DashboardPage({ onNewTracker, onImport }: Props) {
  const trackers = useLiveTrackers()
  const isEmpty = trackers.length === 0
  usePageTitle('Dashboard')
  return (
    <>
      <PageHeader
        actions={
          !isEmpty && (
            <>
              <Button
                variant="subtle"
                color="gray"
                leftSection={<IconFileImport size={15} />}
                onClick={onImport}
              >
                Import
              </Button>
              <Button leftSection={<IconPlus size={15} />} onClick={onNewTracker}>
                New tracker
              </Button>
            </>
          )
        }
      >
        <h1>Dashboard</h1>
      </PageHeader>
      {isEmpty ? (
        <Welcome onNewTracker={onNewTracker} onImport={onImport} />
      ) : (
        <PageSections>
          <PageSection title="Trackers">
            <TrackerCards trackers={trackers} />
          </PageSection>
          <AgendaLists trackers={trackers} />
        </PageSections>
      )}
    </>
  )
}
