import { IconCloudUpload } from '@tabler/icons-react'
import { useState } from 'react'
import { moveTracker } from '#client/store/move-tracker.ts'
import type { TrackerHandle, Workspace } from '#client/store/workspace.ts'
import { readSetting, writeSetting } from '#client/sync/device-settings.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { Notice } from '#client/ui/notice.tsx'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'

export async function syncTrackers({ device, account }: Workspace, handles: TrackerHandle[]) {
  for (const { tracker } of handles) if (account) await moveTracker(device, account, tracker.id)
}

/** Offers to sync the trackers that were made before signing in. The sync panel keeps the offer open. */
export function MoveOffer() {
  const workspace = useWorkspace()
  const [declined, setDeclined] = useState(() => readSetting<string[]>('declined-moves') ?? [])
  const keyOf = ({ tracker }: TrackerHandle) => `${workspace.home.actor.id}/${tracker.id}`
  const offered = useLiveTrackers().filter(
    (handle) => !handle.replica.syncs && !declined.includes(keyOf(handle)),
  )
  const [first] = offered
  if (!first) return null

  function decline() {
    const keys = [...declined, ...offered.map(keyOf)]
    writeSetting('declined-moves', keys)
    setDeclined(keys)
  }
  const subject = offered.length === 1 ? `“${first.tracker.name}” is` : `${offered.length} trackers are`
  const actions = (
    <>
      <ActionButton variant="subtle" color="gray" action={decline}>
        Not now
      </ActionButton>
      <ActionButton variant="filled" action={() => syncTrackers(workspace, offered)}>
        {offered.length === 1 ? 'Sync it' : 'Sync them'}
      </ActionButton>
    </>
  )
  return (
    <Notice icon={<IconCloudUpload size={14} />} action={actions}>
      {subject} only on this device. Sync to your account, with numbers and history?
    </Notice>
  )
}
