import { Button, Group, Input, Modal, Stack } from '@mantine/core'
import { IconCloudDown } from '@tabler/icons-react'
import { useState } from 'react'
import { Callout } from '#client/ui/callout.tsx'
import { useIndex, useTracker, useWorkspace } from '#client/ui/data/workspace-context.ts'
import type { ExportRequest } from '#client/ui/export-context.ts'
import { Form } from '#client/ui/form.tsx'
import { saveFile } from '#client/ui/save-file.ts'
import { exportWarnings } from '#shared/archive/export-report.ts'
import { ExportMeter } from './export-meter.tsx'
import { type Choice, FormatChoice, localSeparator } from './format-choice.tsx'
import { Shortfalls } from './shortfalls.tsx'
import { type MadeFile, useExport } from './use-export.ts'

type Props = Omit<ExportRequest, 'trackerId'> & { onClose(): void }

const isWhole = ({ report }: MadeFile) => report.missing.length + exportWarnings(report).length === 0

/** A file that lacks nothing is saved at once. Otherwise the dialog first says what it lacks. */
export function ExportDialog({ filter = '', format = 'archive', onClose }: Props) {
  const handle = useTracker()
  const { home } = useWorkspace()
  const { summaries, partial } = useIndex(handle)
  const [choice, setChoice] = useState<Choice>({ format, separator: localSeparator() })
  const { state, start, cancel } = useExport((made) => isWhole(made) && save(made))
  const isWorking = state?.type === 'working'
  const lacking = state?.type === 'made' && !isWhole(state) ? state : undefined

  const run = () =>
    start({
      ...choice,
      filter,
      partial,
      actor: handle.replica.actor,
      home: home.actor,
      trackerId: handle.tracker.id,
    })
  function save({ name, content }: MadeFile) {
    saveFile(name, content)
    onClose()
  }
  function choose(chosen: Choice) {
    cancel()
    setChoice(chosen)
  }

  return (
    <Modal opened onClose={onClose} title="Export" size={500} closeOnClickOutside={!isWorking}>
      <Form onSubmit={() => (lacking ? save(lacking) : isWorking || run())}>
        <Stack gap="sm">
          <FormatChoice value={choice} filter={filter} onChange={choose} />
          {partial && (
            <Callout icon={<IconCloudDown size={16} />}>
              This tracker is still arriving, so older issues would be left out.
            </Callout>
          )}
          {isWorking && <ExportMeter progress={state} issues={summaries.length} />}
          {lacking && <Shortfalls report={lacking.report} onRetry={run} />}
          {state?.type === 'failed' && <Input.Error role="alert">{state.message}</Input.Error>}
        </Stack>
        <Group justify="end" gap="xs" mt="lg">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button
            type="submit"
            data-autofocus
            data-disabled={isWorking || undefined}
            aria-disabled={isWorking}
          >
            {lacking ? 'Save anyway' : choice.format === 'csv' ? 'Save CSV' : 'Save archive'}
          </Button>
        </Group>
      </Form>
    </Modal>
  )
}
