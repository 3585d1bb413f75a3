import { Alert, Button, Group, Progress, Stack, Text, TextInput } from '@mantine/core'
import { useWindowEvent } from '@mantine/hooks'
import { IconAlertCircle } from '@tabler/icons-react'
import { type SubmitEvent, useState } from 'react'
import { counted } from '#shared/import/counted.ts'
import { LIMITS } from '#shared/limits.ts'
import { ExportHelp } from './export-help.tsx'
import { FilePicker } from './file-picker.tsx'
import { Findings } from './findings.tsx'
import type { ImportJob, ImportState } from './import-job.ts'

type Props = { job: ImportJob; state: ImportState; asksName: boolean; onClose: () => void }

export function ImportForm({ job, state, asksName, onClose }: Props) {
  const { step, files, preview, error, trackerId } = state
  const [typedName, setTypedName] = useState<string>()
  const name =
    typedName ?? preview?.original?.name ?? preview?.project?.split('/').at(-1) ?? 'Imported issues'
  const hasStarted = job.isWriting || step === 'stopped' || step === 'finished'
  const canImport = (step === 'ready' || step === 'stopped') && Boolean(preview?.issues) && name.trim() !== ''

  useWindowEvent('beforeunload', (event) => job.isWriting && event.preventDefault())

  function submit(event: SubmitEvent) {
    event.preventDefault()
    if (canImport) job.write(name.trim())
  }

  return (
    <form onSubmit={submit}>
      <Stack gap="md">
        {!hasStarted && <FilePicker files={files} onChange={(chosen) => job.read(chosen)} />}
        {step === 'choosing' && <ExportHelp />}
        {step === 'reading' && <Meter label="Reading the files" percent={state.percentRead} />}
        {preview && <Findings preview={preview} />}
        {preview && asksName && (
          <TextInput
            label="Tracker name"
            value={name}
            maxLength={LIMITS.nameChars}
            disabled={trackerId !== undefined}
            onChange={(event) => setTypedName(event.currentTarget.value)}
          />
        )}
        {preview && hasStarted && (
          <Meter
            label={step === 'stopped' ? 'Stopped. What was imported stays.' : 'Importing'}
            detail={`${state.issuesWritten.toLocaleString('en')} of ${counted(preview.issues, 'issue')}`}
            percent={(100 * state.issuesWritten) / preview.issues}
          />
        )}
        {error && (
          <Alert color="red" p="sm" icon={<IconAlertCircle size={18} />} style={{ overflowWrap: 'anywhere' }}>
            {error}
          </Alert>
        )}
        <Group justify="flex-end" gap="xs">
          <Button
            variant="default"
            disabled={step === 'stopping'}
            onClick={job.isWriting ? () => job.stop() : onClose}
          >
            {step === 'stopped' ? 'Close' : 'Cancel'}
          </Button>
          <Button type="submit" disabled={!canImport}>
            {step === 'stopped' ? 'Resume' : 'Import'}
          </Button>
        </Group>
      </Stack>
    </form>
  )
}

function Meter({ label, detail, percent }: { label: string; detail?: string; percent: number }) {
  return (
    <Stack gap={6}>
      <Group justify="space-between" gap="xs">
        <Text size="sm">{label}</Text>
        <Text size="sm" c="dimmed">
          {detail}
        </Text>
      </Group>
      <Progress aria-label={label} size="sm" value={Math.round(percent)} />
    </Stack>
  )
}
