import { useMemo } from 'react'
import { Link } from 'react-router'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { Avatar } from '#client/ui/avatar.tsx'
import { useIndex } from '#client/ui/data/workspace-context.ts'
import { DeviceOnlyMark } from '#client/ui/device-only-mark.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import type { Summary } from '#shared/model/summary.ts'
import { isClosed, type Tracker } from '#shared/model/tracker.ts'
import { termIds } from '#shared/query/match-names.ts'
import classes from './tracker-cards.module.css'

export const TrackerCards = ({ trackers }: { trackers: TrackerHandle[] }) => (
  <ul className={classes.cards}>
    {trackers.map((handle) => (
      <TrackerCard key={handle.tracker.id} handle={handle} />
    ))}
  </ul>
)

function TrackerCard({ handle }: { handle: TrackerHandle }) {
  const { tracker, replica } = handle
  const { summaries, loaded, partial, error } = useIndex(handle)
  const { open, closed, activeAt } = useMemo(
    () => tally(tracker, loaded ? summaries : []),
    [tracker, summaries, loaded],
  )
  return (
    <li className={classes.card}>
      <div className={classes.head}>
        <Avatar name={tracker.name} size={24} square />
        <Link className={classes.name} to={trackerPath(tracker.id)} dir="auto">
          {tracker.name}
        </Link>
        {!replica.syncs && <DeviceOnlyMark />}
      </div>
      <div className={classes.bar}>
        <div style={{ width: `${(100 * closed) / (open + closed || 1)}%` }} />
      </div>
      {error ? (
        <div className={classes.facts} role="alert">
          {error.message}
        </div>
      ) : (
        <div className={classes.facts} style={{ visibility: loaded ? undefined : 'hidden' }}>
          <span>
            <b>{formatCount(open)}</b> open · {formatCount(closed)} closed
          </span>
          {partial ? 'Still arriving' : <RelativeTime at={activeAt || tracker.createdAt} />}
        </div>
      )}
    </li>
  )
}

function tally(tracker: Tracker, summaries: readonly Summary[]) {
  const closedIds = termIds(tracker.statuses, isClosed)
  const totals = { open: 0, closed: 0, activeAt: 0 }
  for (const { statusId, updatedAt, deletedAt } of summaries) {
    if (deletedAt !== null) continue
    totals[closedIds.has(statusId) ? 'closed' : 'open']++
    totals.activeAt = Math.max(totals.activeAt, updatedAt)
  }
  return totals
}
