import { type ReactNode, useState } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import type { NamedBar } from '#shared/insights/sample.ts'
import { BarLink } from './bar-link.tsx'
import classes from './bar-list.module.css'

const FIRST_ROWS = 7
const MORE_ROWS = 25

type Props<T> = { bars: T[]; icon(bar: T): ReactNode }

export function BarList<T extends NamedBar>({ bars, icon }: Props<T>) {
  const [rows, setRows] = useState(FIRST_ROWS)
  const largest = bars.reduce((most, { count }) => Math.max(most, count), 1)
  const rest = bars.length - rows
  return (
    <div className={classes.list}>
      {bars.slice(0, rows).map((bar) => {
        const label = `${bar.name}: ${formatCount(bar.count, 'issue')}`
        return (
          <BarLink key={bar.query} bar={bar} className={classes.row} aria-label={label} title={label}>
            <span className={classes.bar} style={{ width: `${(100 * bar.count) / largest}%` }} />
            <span className={classes.icon}>{icon(bar)}</span>
            <bdi className={classes.name}>{bar.name}</bdi>
            <span className={classes.count}>{formatCount(bar.count)}</span>
          </BarLink>
        )
      })}
      {bars.length > FIRST_ROWS && (
        <button
          type="button"
          className={classes.more}
          onClick={() => setRows(rest > 0 ? rows + MORE_ROWS : FIRST_ROWS)}
        >
          {rest > 0 ? `Show ${Math.min(rest, MORE_ROWS)} more` : 'Show fewer'}
        </button>
      )}
    </div>
  )
}
