import { IconMessageReport } from '@tabler/icons-react'
import { Link, useSearchParams } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { TRIAGE_FILTER, trackerPath } from '#client/ui/paths.ts'
import classes from './triage-link.module.css'
import { useTriageCount } from './use-triage-count.ts'

/** Leads to the reports that wait for a decision, and from there back to the list. */
export function TriageLink() {
  const { tracker } = useTracker()
  const count = useTriageCount()
  const isShown = useSearchParams()[0].get('q') === TRIAGE_FILTER
  if (!count && !tracker.takesReports) return null
  return (
    <Link
      className={classes.link}
      to={trackerPath(tracker.id, isShown ? undefined : TRIAGE_FILTER)}
      aria-label={count ? `Triage ${formatCount(count)}` : 'Triage'}
      aria-current={isShown}
    >
      <IconMessageReport size={16} />
      <span className={classes.name}>Triage</span>{' '}
      {count ? <span className={classes.count}>{formatCount(count)}</span> : null}
    </Link>
  )
}
