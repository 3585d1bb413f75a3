import { Button, Text } from '@mantine/core'
import { IconTrash } from '@tabler/icons-react'
import { useState } from 'react'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { Avatar } from '#client/ui/avatar.tsx'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { EmptyState } from '#client/ui/empty-state.tsx'
import { PageHeader } from '#client/ui/page-header.tsx'
import { PageSection, PageSections } from '#client/ui/page-sections.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { showError } from '#client/ui/show-error.ts'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { hasRole } from '#shared/model/person.ts'
import { PurgeDialog } from './purge-dialog.tsx'
import { restoreTracker } from './restore-tracker.ts'
import classes from './trackers.module.css'

export function TrashPage() {
  const trashed = useWorkspaceState().trackers.filter(({ tracker }) => tracker.deletedAt !== null)
  const [erasingId, setErasingId] = useState<string>()
  const erasing = trashed.find(({ tracker }) => tracker.id === erasingId)
  usePageTitle('Trash')
  return (
    <>
      <PageHeader>
        <h1>Trash</h1>
      </PageHeader>
      {trashed.length === 0 ? (
        <EmptyState icon={<IconTrash size={22} />} title="The trash is empty">
          Deleted trackers wait here until you restore or erase them. For deleted issues, open their tracker’s
          menu.
        </EmptyState>
      ) : (
        <PageSections>
          <PageSection title="Deleted trackers">
            <ul className={classes.rows}>
              {trashed.map((handle) => (
                <TrashRow
                  key={handle.tracker.id}
                  handle={handle}
                  onErase={() => setErasingId(handle.tracker.id)}
                />
              ))}
            </ul>
          </PageSection>
        </PageSections>
      )}
      {erasing && <PurgeDialog handle={erasing} onClose={() => setErasingId(undefined)} />}
    </>
  )
}

function TrashRow({ handle, onErase }: { handle: TrackerHandle; onErase(): void }) {
  const { name, deletedAt } = handle.tracker
  return (
    <li className={classes.row}>
      <Avatar name={name} size={28} square />
      <div className={classes.subject}>
        <Text size="sm" fw={500} truncate dir="auto">
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          Deleted <RelativeTime at={deletedAt ?? 0} />
        </Text>
      </div>
      {hasRole(handle.role, 'owner') ? (
        <>
          <Button variant="subtle" color="gray" c="var(--cairn-danger)" onClick={onErase}>
            Erase
          </Button>
          <Button variant="default" onClick={() => restoreTracker(handle).catch(showError)}>
            Restore
          </Button>
        </>
      ) : (
        <Text size="xs" c="dimmed">
          An owner can restore it
        </Text>
      )}
    </li>
  )
}
