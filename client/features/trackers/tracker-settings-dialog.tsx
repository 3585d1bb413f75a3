import { Modal, Text, Title } from '@mantine/core'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { liveTerms } from '#shared/model/term.ts'
import { STATUS_CATEGORIES } from '#shared/model/tracker.ts'
import { NewStatusForm } from './new-status-form.tsx'
import { StatusRow } from './status-row.tsx'
import classes from './trackers.module.css'

export function TrackerSettingsDialog({ onClose }: { onClose(): void }) {
  const { tracker } = useTracker()
  const statuses = STATUS_CATEGORIES.flatMap((category) =>
    liveTerms(tracker.statuses).filter((status) => status.category === category),
  )
  return (
    <Modal opened onClose={onClose} title={`Settings for ${tracker.name}`} size={520}>
      <Title order={3} fz="sm" tabIndex={-1} data-autofocus style={{ outline: 'none' }}>
        Statuses
      </Title>
      <Text size="sm" c="dimmed" mb="sm">
        The steps that an issue moves through. Done and cancelled ones count as closed.
      </Text>
      <ul className={classes.rows}>
        {statuses.map((status) => (
          <StatusRow key={status.id} status={status} />
        ))}
      </ul>
      <NewStatusForm />
    </Modal>
  )
}
