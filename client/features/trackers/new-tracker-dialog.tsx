import { useNavigate } from 'react-router'
import { createTracker } from '#client/store/create.ts'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { TrackerNameDialog } from './tracker-name-dialog.tsx'

export function NewTrackerDialog({ onClose }: { onClose(): void }) {
  const workspace = useWorkspace()
  const navigate = useNavigate()

  async function create(name: string) {
    const trackerId = await createTracker(workspace.home, name)
    await workspace.whenListed(trackerId)
    navigate(trackerPath(trackerId))
    onClose()
  }

  return (
    <TrackerNameDialog
      title="New tracker"
      action="Create tracker"
      description={
        workspace.home.syncs
          ? 'It syncs to your account, and works offline too.'
          : 'It is kept in this browser. Sign in whenever you want to sync it.'
      }
      onSubmit={create}
      onClose={onClose}
    />
  )
}
