import { Button, Group, Input, Modal, Text } from '@mantine/core'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useIndex } from '#client/ui/data/workspace-context.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'
import { formatCount } from '#client/ui/format-count.ts'

export function PurgeDialog({ handle, onClose }: { handle: TrackerHandle; onClose(): void }) {
  const { tracker, replica } = handle
  const { summaries, loaded, partial } = useIndex(handle)
  const { submit, error } = useSubmit(() =>
    replica.commit({ name: 'tracker.purge', trackerId: tracker.id, args: {} }),
  )
  const isCounted = loaded && !partial && summaries.length > 0
  const contents = isCounted
    ? `its ${formatCount(summaries.length, 'issue')} and all comments and history`
    : 'everything in it'
  return (
    <Modal opened onClose={onClose} title={`Erase “${tracker.name}” for good?`} size={420}>
      <Form onSubmit={submit}>
        <Text size="sm">
          This erases the tracker with {contents},{' '}
          {replica.syncs ? 'for every member and on every device' : 'from this browser'}. It cannot be undone.
        </Text>
        {error && (
          <Input.Error role="alert" mt="sm">
            {error}
          </Input.Error>
        )}
        <Group justify="end" gap="xs" mt="lg">
          <Button variant="default" data-autofocus onClick={onClose}>
            Keep it
          </Button>
          <Button type="submit" color="red">
            Erase for good
          </Button>
        </Group>
      </Form>
    </Modal>
  )
}
