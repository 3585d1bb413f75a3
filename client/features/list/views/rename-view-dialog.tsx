import { useRef } from 'react'
import type { SavedView } from './use-views.ts'
import { ViewDialog } from './view-dialog.tsx'
import { editing } from './view-writes.ts'

export function RenameViewDialog({ view, onClose }: { view: SavedView; onClose(): void }) {
  /** The name that its author has seen, which stays put while another arrives (sync rule 7). */
  const seen = useRef(view.name)

  async function rename(name: string) {
    if (name === view.name) return
    if (seen.current !== view.name) {
      seen.current = view.name
      throw new Error(`It has just been renamed “${view.name}”. Rename it again to use yours.`)
    }
    await view.replica.commit(...editing(view, { name }).intents)
  }

  return (
    <ViewDialog
      title="Rename view"
      action="Rename"
      draftName={`view-name/${view.id}`}
      initialName={view.name}
      onSubmit={rename}
      onClose={onClose}
    />
  )
}
