import { formatCount } from '#client/ui/format-count.ts'
import { type headlines, RECENT_DAYS } from '#shared/insights/headlines.ts'
import { BarLink } from './bar-link.tsx'
import { formatDuration } from './chart-words.ts'
import classes from './insights.module.css'

export function Figures({ medianMsToClose, ...counts }: ReturnType<typeof headlines>) {
  const figures = {
    Open: counts.open,
    Overdue: counts.overdue,
    [`Opened in ${RECENT_DAYS} days`]: counts.openedLately,
    [`Closed in ${RECENT_DAYS} days`]: counts.closedLately,
  }
  return (
    <div className={classes.figures}>
      {Object.entries(figures).map(([name, bar]) => (
        <BarLink key={name} bar={bar} className={classes.figure}>
          {name} <strong>{formatCount(bar.count)}</strong>
        </BarLink>
      ))}
      <div className={classes.figure}>
        Median time to close{' '}
        <strong>{medianMsToClose === undefined ? '–' : formatDuration(medianMsToClose)}</strong>
      </div>
    </div>
  )
}
