import { discardLostWork, readLostWork, restoreLostWork } from '#client/store/lost-work.ts'
import type { Replica } from '#client/store/replica.ts'
import { subjectOf } from '#client/store/subject-of.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { downloadUnsyncedWork } from '#client/ui/download-unsynced-work.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { useLostTrackers } from '../use-lost-trackers.ts'
import { LostTrackerCard } from './lost-tracker-card.tsx'
import classes from './panel.module.css'
import { PanelSection } from './panel-section.tsx'

const NAMED = 5

/** What this device has and a restored server does not (sync rule 11). */
export function LostWorkSection({ replica }: { replica: Replica }) {
  const { trackers } = useWorkspaceState()
  const lostTrackers = useLostTrackers()
  const offers = useLive(readLostWork, replica) ?? []
  if (lostTrackers.length + offers.length === 0) return null

  const nameOf = (trackerId: string) => trackers.find(({ tracker }) => tracker.id === trackerId)?.tracker.name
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
        {lostTrackers.map((lost) => (
          <LostTrackerCard key={lost.holder.id + lost.id} lost={lost} isStranded={lost.isStranded} />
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
