import { Anchor, Group, Modal, Stack, Switch, Text, TextInput } from '@mantine/core'
import { CopyButton } from '#client/ui/copy-button.tsx'
import { useTracker, useWorkspace } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import { formPath } from '#shared/protocol/reports.ts'

export function ReportFormDialog({ onClose }: { onClose(): void }) {
  const { tracker, replica } = useTracker()
  return (
    <Modal opened onClose={onClose} title="Public report form" size={480}>
      <Stack>
        <Text size="sm" c="dimmed" tabIndex={-1} data-autofocus style={{ outline: 'none' }}>
          Anyone with its link can report a problem, with no account. Reports wait in Triage. A reporter sees
          the tracker’s name, their report’s status and your replies to them, and nothing else.
        </Text>
        {replica.syncs ? <FormSwitch /> : <SyncFirst />}
        {replica.syncs && tracker.takesReports && <FormLink />}
      </Stack>
    </Modal>
  )
}

function FormSwitch() {
  const { tracker, replica, role } = useTracker()
  const turn = (on: boolean) =>
    replica.commit({ name: 'tracker.take-reports', trackerId: tracker.id, args: { on } }).catch(showError)
  return (
    <Switch
      label="Take reports"
      description={
        role === 'owner'
          ? 'A change takes effect once this device has synced.'
          : 'Only an owner can turn this on or off.'
      }
      withThumbIndicator={false}
      disabled={role !== 'owner'}
      checked={Boolean(tracker.takesReports)}
      onChange={(event) => turn(event.currentTarget.checked)}
    />
  )
}

function FormLink() {
  const url = location.origin + formPath(useTracker().tracker.id)
  return (
    <Stack gap={8} align="flex-start">
      <Group gap={8} wrap="nowrap" w="100%">
        <TextInput
          aria-label="Link to the form"
          flex={1}
          readOnly
          value={url}
          onFocus={(event) => event.currentTarget.select()}
        />
        <CopyButton text={url} label="Copy link" />
      </Group>
      <Anchor href={url} target="_blank" size="sm">
        Open the form
      </Anchor>
    </Stack>
  )
}

const SyncFirst = () => (
  <Text size="sm">
    <Text span inherit fw={600}>
      Sync this tracker first.
    </Text>{' '}
    It is only on this device, where reports cannot reach it.{' '}
    {useWorkspace().account
      ? 'Open the sync status and choose “Sync to your account”.'
      : 'Sign in, and you will be offered to sync it.'}
  </Text>
)
