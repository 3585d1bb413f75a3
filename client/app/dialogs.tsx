import { type ReactNode, Suspense, useCallback, useEffect, useRef, useState } from 'react'
import { NewTrackerDialog } from '#client/features/trackers/new-tracker-dialog.tsx'
import { RenameTrackerDialog } from '#client/features/trackers/rename-tracker-dialog.tsx'
import { TrackerContext, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { type Dialog, OpenDialogContext } from './dialog-context.ts'
import {
  ImportDialog,
  MembersDialog,
  NewIssueDialog,
  ReportFormDialog,
  TrackerSettingsDialog,
} from './later-screens.ts'

/** Dialogs live above the pages, so one stays open while the page under it changes, as it does in an import. */
export function Dialogs({ children }: { children: ReactNode }) {
  const [dialog, setDialog] = useState<Dialog>()
  const opener = useRef<Element>(null)

  const open = useCallback((wanted: Dialog) => {
    const menuButtonId = document.activeElement?.closest('[role="menu"]')?.getAttribute('aria-labelledby')
    opener.current = menuButtonId ? document.getElementById(menuButtonId) : document.activeElement
    setDialog(wanted)
  }, [])
  const close = useCallback(() => setDialog(undefined), [])

  useEffect(() => {
    if (!dialog && opener.current instanceof HTMLElement) opener.current.focus({ preventScroll: true })
  }, [dialog])

  return (
    <OpenDialogContext value={open}>
      {children}
      <Suspense>{dialog && <OpenDialog {...dialog} onClose={close} />}</Suspense>
    </OpenDialogContext>
  )
}

function OpenDialog({ type, trackerId, onClose }: Dialog & { onClose(): void }) {
  const handle = useWorkspaceState().trackers.find(({ tracker }) => tracker.id === trackerId)
  if (type === 'new-tracker') return <NewTrackerDialog onClose={onClose} />
  if (type === 'import') return <ImportDialog opened trackerId={trackerId} onClose={onClose} />
  if (!handle) return null
  return (
    <TrackerContext value={handle}>
      {type === 'new-issue' && <NewIssueDialog opened onClose={onClose} />}
      {type === 'rename' && <RenameTrackerDialog onClose={onClose} />}
      {type === 'settings' && <TrackerSettingsDialog onClose={onClose} />}
      {type === 'report-form' && <ReportFormDialog onClose={onClose} />}
      {type === 'members' && <MembersDialog onClose={onClose} />}
    </TrackerContext>
  )
}
