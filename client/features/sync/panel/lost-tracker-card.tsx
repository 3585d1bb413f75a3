import { useNavigate } from 'react-router'
import { type LostTracker, saveAndRemove } from '#client/store/lost-trackers.ts'
import { uploadAsNew } from '#client/store/upload-as-new.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { downloadUnsyncedWork } from '#client/ui/download-unsynced-work.ts'
import { useOpenExport } from '#client/ui/export-context.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { panelSwitch } from '../panel-switch.ts'
import { describeFound, useAccess, useLostTrackerActions } from '../use-lost-trackers.ts'
import classes from './panel.module.css'

export function LostTrackerCard({ lost, isStranded }: { lost: LostTracker; isStranded: boolean }) {
  const workspace = useWorkspace()
  const access = useAccess(lost) ?? 'absent'
  const { withCopy, upload } = useLostTrackerActions()
  const navigate = useNavigate()
  const openExport = useOpenExport()

  const open = (trackerId: string | undefined) => trackerId && navigate(trackerPath(trackerId))
  async function uploadSeparately() {
    const trackerId = await withCopy(lost, (replica) => uploadAsNew(replica, workspace.home, lost.id))
    await workspace.whenListed(trackerId)
    open(trackerId)
  }
  function exportTracker() {
    panelSwitch.close()
    openExport({ trackerId: lost.id })
  }
  const remove = () =>
    withCopy(lost, (replica) => saveAndRemove(replica, lost.id, () => downloadUnsyncedWork([replica])))

  const absent = isStranded
    ? 'This tracker is from your earlier account, which the server no longer knows.'
    : 'The server does not know this tracker. It may have gone back to an older backup.'
  return (
    <li className={classes.card}>
      <bdi>{lost.name}</bdi>
      <p className={classes.detail}>
        {access === 'absent'
          ? `${absent} Upload it from any one device, and the copies on the others will join it.`
          : describeFound(lost.name, access)}
      </p>
      <div className={classes.actions}>
        {access === 'absent' && (
          <ActionButton action={async () => open(await upload(lost))}>Upload as new</ActionButton>
        )}
        {access === 'member' && (
          <ActionButton action={async () => open(await upload(lost))}>Add it now</ActionButton>
        )}
        {!isStranded && <ActionButton action={exportTracker}>Export</ActionButton>}
        {(access === 'needs-invitation' || access === 'erased') && (
          <ActionButton action={uploadSeparately}>Make a separate tracker</ActionButton>
        )}
        {access !== 'member' && <ActionButton action={remove}>Download and remove</ActionButton>}
      </div>
    </li>
  )
}
