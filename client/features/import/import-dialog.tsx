import { Modal } from '@mantine/core'
import { useEffect, useEffectEvent, useState } from 'react'
import { useNavigate } from 'react-router'
import { useObservable, useWorkspace } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { ImportForm } from './import-form.tsx'
import { ImportJob } from './import-job.ts'

type Props = { opened: boolean; onClose: () => void; trackerId?: string }

/** Imports into the tracker, or without one into a new tracker, and then opens it. */
export function ImportDialog({ opened, onClose, trackerId }: Props) {
  const workspace = useWorkspace()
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
      title="Import from GitHub"
      size={520}
      yOffset="5dvh"
      withCloseButton={!job.isWriting}
      closeOnEscape={!job.isWriting}
      closeOnClickOutside={state.files.length === 0}
    >
      <ImportForm job={job} state={state} asksName={!trackerId} onClose={onClose} />
    </Modal>
  )
}
