import { Modal } from '@mantine/core'
import { notifications } from '@mantine/notifications'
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
  const isFinished = opened && state.step === 'finished'

  useEffect(() => (opened ? () => job.release() : undefined), [opened, job])

  const showResult = useEffectEvent(() => {
    const { trackerId: id } = state.rescue ?? state
    onClose()
    navigate(id ? trackerPath(id) : '/')
    if (state.rescue) notifications.show({ message: 'The unsynced work is back on this device.' })
  })
  useEffect(() => {
    if (isFinished) showResult()
  }, [isFinished])

  return (
    <Modal
      opened={opened}
      onClose={onClose}
      title={state.rescue ? 'Import unsynced work' : 'Import issues'}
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
