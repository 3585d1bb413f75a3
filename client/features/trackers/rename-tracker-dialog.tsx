import { useRef } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { TrackerNameDialog } from './tracker-name-dialog.tsx'

export function RenameTrackerDialog({ onClose }: { onClose(): void }) {
  const { tracker, replica } = useTracker()
  /** The name that its author has seen, which stays put while another arrives (sync rule 7). */
  const seen = useRef(tracker.name)

  async function rename(value: string) {
    const base = seen.current
    if (value === base) return onClose()
    if (tracker.name !== base && tracker.name !== value) {
      seen.current = tracker.name
      throw new Error(`It has just been renamed “${tracker.name}”. Rename it again to use yours.`)
    }
    await replica.commit({ name: 'tracker.rename', trackerId: tracker.id, args: { base, value } })
    onClose()
  }

  return (
    <TrackerNameDialog
      title="Rename tracker"
      action="Rename"
      initialName={tracker.name}
      onSubmit={rename}
      onClose={onClose}
    />
  )
}
