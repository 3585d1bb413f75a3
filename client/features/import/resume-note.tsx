import { Button } from '@mantine/core'
import { IconHistory, IconPlayerPause } from '@tabler/icons-react'
import { Callout } from '#client/ui/callout.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import type { ImportJob } from './import-job.ts'
import type { ImportState } from './import-state.ts'
import { pastImports } from './past-imports.ts'

const paused = <IconPlayerPause size={16} />

const action = (name: string, onClick: () => void) => (
  <Button size="xs" variant="default" onClick={onClick}>
    {name}
  </Button>
)

/** Says what is left from an earlier time: an interrupted import, or the choices that were made for these files. */
export function ResumeNote({ job, state }: { job: ImportJob; state: ImportState }) {
  const { step, preview, isResuming, isRecalled } = state
  if (step === 'choosing') {
    const past = pastImports(job.workspace).find(
      ({ unfinishedIn: id }) => id && (job.openedIn ?? id) === id && job.destination(id),
    )
    if (!past) return null
    return (
      <Callout icon={paused}>
        An import into “<bdi>{job.destination(past.unfinishedIn)?.tracker.name}</bdi>” was interrupted. To
        resume it, choose <bdi>{new Intl.ListFormat('en').format(past.files.map(([name]) => name))}</bdi>{' '}
        again.
      </Callout>
    )
  }
  if (preview && isResuming) {
    return (
      <Callout icon={paused} action={!job.openedIn && action('Start anew', () => job.startAnew())}>
        The import into “<bdi>{job.destination()?.tracker.name}</bdi>” stopped at{' '}
        {formatCount(preview.present)} of {formatCount(preview.issues, 'issue')}. Importing resumes it.
      </Callout>
    )
  }
  if (!preview || !isRecalled) return null
  return (
    <Callout icon={<IconHistory size={16} />} action={action('Reset', () => job.resetOptions())}>
      Your earlier choices for these files are kept.
    </Callout>
  )
}
