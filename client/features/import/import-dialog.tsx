import { Modal } from '@mantine/core'
import { useEffect, useEffectEvent, useState } from 'react'
import { useNavigate } from 'react-router'
import { useObservable, useWorkspace } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { usePhone } from '#client/ui/use-phone.ts'
import classes from './import-form.module.css'
import { ImportForm } from './import-form.tsx'
import { ImportJob } from './import-job.ts'

type Props = { opened: boolean; onClose: () => void; trackerId?: string }

/** Imports into the tracker, or without one into a new tracker, and then opens it. */
export function ImportDialog({ opened, onClose, trackerId }: Props) {
  const workspace = useWorkspace()
  const isPhone = usePhone()
  const navigate = useNavigate()
  const [job, setJob] = useState(() => new ImportJob(workspace, trackerId))
  const [wasOpened, setWasOpened] = useState(opened)
  if (opened !== wasOpened) {
    setWasOpened(opened)
    if (opened) setJob(new ImportJob(workspace, trackerId))
  }
  const state = useObservable(job)
  const finishedId = opened && state.step === 'finished' ? state.trackerId : undefined

  useEffect(() => (opened ? () => job.release() : undefined), [opened, job])

  const openTracker = useEffectEvent((id: string) => {
    onClose()
    navigate(trackerPath(id))
  })
  useEffect(() => {
    if (finishedId) openTracker(finishedId)
  }, [finishedId])

  return (
    <Modal
      opened={opened}
      onClose={onClose}
      title="Import issues"
      size={state.preview && !job.isWriting ? 1080 : 540}
      fullScreen={isPhone}
      classNames={{ content: classes.dialog, body: classes.body }}
      yOffset="5dvh"
      withCloseButton={!job.isWriting}
      closeOnEscape={!job.isWriting}
      closeOnClickOutside={state.files.length === 0}
    >
      <ImportForm job={job} state={state} onClose={onClose} />
    </Modal>
  )
}
