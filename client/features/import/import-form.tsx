import { Alert, Button, TextInput } from '@mantine/core'
import { useWindowEvent } from '@mantine/hooks'
import { IconAlertCircle } from '@tabler/icons-react'
import { Form } from '#client/ui/form.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { LIMITS } from '#shared/limits.ts'
import { ExportHelp } from './export-help.tsx'
import { FilePicker } from './file-picker.tsx'
import { Findings } from './findings.tsx'
import { FirstRows } from './first-rows.tsx'
import classes from './import-form.module.css'
import type { ImportJob } from './import-job.ts'
import { type ImportState, obstacleTo, trackerNameOf } from './import-state.ts'
import { Mappings } from './mappings/mappings.tsx'
import { Meter } from './meter.tsx'
import { Question } from './question.tsx'
import { RescueFindings } from './rescue-findings.tsx'
import { ResumeNote } from './resume-note.tsx'

type Props = { job: ImportJob; state: ImportState; onClose: () => void }

export function ImportForm({ job, state, onClose }: Props) {
  const { step, files, preview, rescue, options } = state
  const error = state.error ?? preview?.overLimit
  const total = rescue?.items ?? preview?.issues
  const obstacle = obstacleTo(state)

  useWindowEvent('beforeunload', (event) => job.isWriting && event.preventDefault())

  function submit() {
    if (step === 'ready' && !obstacle) job.write()
  }

  return (
    <Form onSubmit={submit} className={classes.form}>
      {total !== undefined && job.isWriting && (
        <div className={classes.pane}>
          <Meter
            label={step === 'stopping' ? 'Stopping' : 'Importing'}
            detail={`${formatCount(state.issuesWritten)} of ${formatCount(total, rescue ? 'item' : 'issue')}`}
            percent={(100 * state.issuesWritten) / total}
          />
          <p className={classes.hint}>If you cancel, what is imported stays, and you can go on later.</p>
        </div>
      )}
      <div className={classes.panes} hidden={job.isWriting}>
        <div className={classes.pane}>
          <FilePicker files={files} takesMore={!rescue} onChange={(chosen) => job.choose(chosen)} />
          <ResumeNote job={job} state={state} />
          {step === 'choosing' && <ExportHelp />}
          {step === 'previewing' && total === undefined && (
            <Meter label="Reading the files" percent={state.percentRead} />
          )}
          {rescue && <RescueFindings rescue={rescue} />}
          {state.questions.map((question) => (
            <Question
              key={question.option}
              question={question}
              answer={options[question.option]}
              onAnswer={(answer) => job.change(answer)}
            />
          ))}
          {preview && !state.trackerId && (
            <TextInput
              label="Tracker name"
              dir="auto"
              value={trackerNameOf(state)}
              maxLength={LIMITS.nameChars}
              onChange={(event) => job.rename(event.currentTarget.value)}
            />
          )}
          {preview && <Mappings job={job} options={options} preview={preview} />}
        </div>
        {preview && (
          <section className={classes.preview} aria-label="Preview" aria-busy={step === 'previewing'}>
            <Findings preview={preview} />
            <FirstRows preview={preview} statuses={job.statuses} />
          </section>
        )}
      </div>
      <div className={classes.actions}>
        {error && (
          <Alert color="red" p="sm" icon={<IconAlertCircle size={18} />} className={classes.error}>
            {error}
          </Alert>
        )}
        <p className={classes.hint} role="status">
          {obstacle}
        </p>
        <Button
          variant="default"
          disabled={step === 'stopping'}
          onClick={job.isWriting ? () => job.stop() : onClose}
        >
          Cancel
        </Button>
        {/* Only aria-disabled while the preview catches up, or it would blink at every change. */}
        <Button
          type="submit"
          disabled={total === undefined || job.isWriting || Boolean(obstacle)}
          aria-disabled={step !== 'ready'}
        >
          Import
        </Button>
      </div>
    </Form>
  )
}
