import { useNavigate } from 'react-router'
import { discardLostWork, readLostWork, restoreLostWork } from '#client/store/lost-work.ts'
import type { Replica } from '#client/store/replica.ts'
import { subjectOf } from '#client/store/subject-of.ts'
import { uploadAsNew } from '#client/store/upload-as-new.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { downloadUnsyncedWork } from '#client/ui/download-unsynced-work.ts'
import { useOpenExport } from '#client/ui/export-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { panelSwitch } from '../panel-switch.ts'
import { describeStranded, UploadStrandedButton } from '../stranded-offer.tsx'
import classes from './panel.module.css'
import { PanelSection } from './panel-section.tsx'

const NAMED = 5

/** What this device has and a restored server does not (sync rule 11). */
export function LostWorkSection({ replica }: { replica: Replica }) {
  const { workspace, stranded } = useSession()
  const { trackers } = useWorkspaceState()
  const navigate = useNavigate()
  const openExport = useOpenExport()
  const orphans = trackers.filter(({ orphaned }) => orphaned)
  const offers = useLive(readLostWork, replica) ?? []
  if (stranded.length + orphans.length + offers.length === 0) return null

  const nameOf = (trackerId: string) => trackers.find(({ tracker }) => tracker.id === trackerId)?.tracker.name
  function exportTracker(trackerId: string) {
    panelSwitch.close()
    openExport({ trackerId })
  }
  async function upload(oldId: string) {
    const trackerId = await uploadAsNew(replica, replica, oldId)
    await workspace.whenListed(trackerId)
    navigate(trackerPath(trackerId))
  }
  async function restore(trackerId: string) {
    await restoreLostWork(replica, trackerId)
    const isLeft = (await readLostWork(replica)).some((offer) => offer.trackerId === trackerId)
    if (isLeft)
      throw new Error('Your role does not let you restore all of this. Export it, and pass it to an owner.')
  }
  async function exportAndDismiss(trackerId: string) {
    await downloadUnsyncedWork([replica])
    await discardLostWork(replica, trackerId)
  }

  return (
    <PanelSection title="Missing from the server">
      <ul className={classes.list}>
        {stranded.length > 0 && (
          <li className={classes.card}>
            <p className={classes.detail}>{describeStranded(stranded)}</p>
            <div className={classes.actions}>
              <UploadStrandedButton />
            </div>
          </li>
        )}
        {orphans.map(({ tracker }) => (
          <li key={tracker.id} className={classes.card}>
            <bdi>{tracker.name}</bdi>
            <p className={classes.detail}>
              The server does not know this tracker. It may have gone back to an older backup. Your copy stays
              here, and syncs again if the tracker returns.
            </p>
            <div className={classes.actions}>
              <ActionButton action={() => upload(tracker.id)}>Upload as new</ActionButton>
              <ActionButton action={() => exportTracker(tracker.id)}>Export</ActionButton>
            </div>
          </li>
        ))}
        {offers.map(({ trackerId, docs }) => (
          <li key={trackerId} className={classes.card}>
            <bdi>{nameOf(trackerId)}</bdi>
            <p className={classes.detail}>
              The server went back to a backup, and nobody has sent these changes again. Their authors’
              devices will when they next sync, or you can restore them from your copy now.
            </p>
            <div className={classes.typed} dir="auto">
              {docs
                .slice(0, NAMED)
                .map((doc) => (doc.kind === 'issue' ? subjectOf(doc) : 'The tracker’s settings'))
                .join('\n')}
              {docs.length > NAMED && `\nand ${formatCount(docs.length - NAMED)} more`}
            </div>
            <div className={classes.actions}>
              <ActionButton action={() => restore(trackerId)}>Restore</ActionButton>
              <ActionButton action={() => exportAndDismiss(trackerId)}>Export and dismiss</ActionButton>
            </div>
          </li>
        ))}
      </ul>
    </PanelSection>
  )
}
