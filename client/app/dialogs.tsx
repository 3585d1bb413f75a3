import { type ReactNode, Suspense, useCallback, useEffect } from 'react'
import { PaletteDialog } from '#client/features/palette/palette-dialog.tsx'
import { TrackerContext, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { type ExportRequest, OpenExportContext } from '#client/ui/export-context.ts'
import { type Dialog, OpenDialogContext } from './dialog-context.ts'
import {
  ExportDialog,
  HelpDialog,
  ImportDialog,
  MembersDialog,
  NewIssueDialog,
  NewTrackerDialog,
  Palette,
  RenameTrackerDialog,
  ReportFormDialog,
} from './later-screens.ts'
import { useAppKeys } from './use-app-keys.ts'
import { useOverlay } from './use-overlay.ts'

const PRELOAD_DELAY_MS = 1000

/** Dialogs live above the pages, so one stays open while the page under it changes, as it does in an import. */
export function Dialogs({ children }: { children: ReactNode }) {
  const dialog = useOverlay<Dialog>()
  // The palette opens over another dialog, which keeps what was typed into it.
  const palette = useOverlay<true>()
  const open = useCallback(
    (wanted: Dialog) => (wanted.type === 'palette' ? palette.open(true) : dialog.open(wanted)),
    [palette.open, dialog.open],
  )
  const openExport = useCallback((request: ExportRequest) => open({ type: 'export', ...request }), [open])
  const close = useCallback(() => dialog.close(), [dialog.close])

  useAppKeys({
    onPalette: () => (palette.shown ? palette.close() : palette.open(true)),
    onHelp: () => open({ type: 'help' }),
  })
  useEffect(() => {
    const timer = setTimeout(() => {
      for (const later of [Palette, NewTrackerDialog, RenameTrackerDialog]) later.preload()
    }, PRELOAD_DELAY_MS)
    return () => clearTimeout(timer)
  }, [])

  return (
    <OpenDialogContext value={open}>
      <OpenExportContext value={openExport}>{children}</OpenExportContext>
      <Suspense>{dialog.shown && <OpenDialog {...dialog.shown} onClose={close} />}</Suspense>
      {palette.shown && (
        <PaletteDialog onClose={palette.close}>
          {(results) => <Palette {...results} closeDialog={dialog.shown && close} />}
        </PaletteDialog>
      )}
    </OpenDialogContext>
  )
}

function OpenDialog({ type, trackerId, filter, format, onClose }: Dialog & { onClose(): void }) {
  const handle = useWorkspaceState().trackers.find(({ tracker }) => tracker.id === trackerId)
  if (type === 'help') return <HelpDialog onClose={onClose} />
  if (type === 'new-tracker') return <NewTrackerDialog onClose={onClose} />
  if (type === 'import') return <ImportDialog opened trackerId={trackerId} onClose={onClose} />
  if (!handle) return null
  return (
    <TrackerContext value={handle}>
      {type === 'new-issue' && <NewIssueDialog opened onClose={onClose} />}
      {type === 'export' && <ExportDialog filter={filter} format={format} onClose={onClose} />}
      {type === 'rename' && <RenameTrackerDialog onClose={onClose} />}
      {type === 'report-form' && <ReportFormDialog onClose={onClose} />}
      {type === 'members' && <MembersDialog onClose={onClose} />}
    </TrackerContext>
  )
}
