import { stopWaiting } from '#client/store/attention.ts'
import type { Replica } from '#client/store/replica.ts'
import { readCounts, readPending } from '#client/store/unsynced-work.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { useEngineState } from '../use-sync-summary.ts'
import classes from './panel.module.css'
import { PanelSection } from './panel-section.tsx'

const LISTED = 25

export function PendingSection({ replica }: { replica: Replica }) {
  const changes = useLive(readPending, replica, LISTED) ?? []
  const counts = useLive(readCounts, replica)
  const count = counts ? counts.pending - counts.files : changes.length
  const waiting = useEngineState()?.waiting
  const [oldest] = changes
  if (!oldest) return null

  const aside = (
    <>
      {formatCount(count, 'change')}, the oldest <RelativeTime at={oldest.at} />
    </>
  )
  return (
    <PanelSection title="Pending" aside={aside}>
      <ul className={classes.list}>
        {changes.map(({ seq, at, description, subject }) => {
          const reason = waiting?.get(seq)
          return (
            <li key={seq} className={classes.line}>
              <div>
                {description}
                <div className={classes.subject} dir="auto">
                  {subject}
                </div>
                {reason && <p className={classes.reason}>{reason}</p>}
              </div>
              {reason ? (
                <ActionButton action={() => stopWaiting(replica, seq, reason)}>Stop waiting</ActionButton>
              ) : (
                <RelativeTime at={at} short />
              )}
            </li>
          )
        })}
        {count > changes.length && (
          <li className={classes.detail}>and {formatCount(count - changes.length)} more</li>
        )}
      </ul>
    </PanelSection>
  )
}
