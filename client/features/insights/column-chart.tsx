import type { ReactNode } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import type { Bar } from '#shared/insights/sample.ts'
import { axisTicks } from './axis-ticks.ts'
import { BarLink } from './bar-link.tsx'
import classes from './column-chart.module.css'
import { useArrowFocus } from './use-arrow-focus.ts'

type Series = { name: string; color: string }
/** It has a bar for each series, or none at all. */
type ChartColumn = { name: string; tick: string; bars: Bar[] }

export const OPEN_COLOR = 'var(--chart-open)'
export const CLOSED_COLOR = 'var(--cairn-accent)'

type Props = {
  series: Series[]
  columns: ChartColumn[]
  mostTicks?: number
  /** Draws the values in place of the bars, which remain as points to hover, focus and follow. */
  drawing?(top: number): ReactNode
}

export function ColumnChart({ series, columns, mostTicks = columns.length, drawing }: Props) {
  const bars = columns.flatMap((column) => column.bars).filter(({ count }) => count > 0)
  const ticks = axisTicks(Math.max(0, ...bars.map(({ count }) => count)))
  const top = ticks.at(-1) ?? 1
  const every = Math.ceil(columns.length / mostTicks)
  const mark = drawing ? classes.point : classes.bar
  const focusProps = useArrowFocus(bars.map(({ query }) => query))
  return (
    <figure className={classes.chart} data-sparse={every > 1 || undefined}>
      <div className={classes.plot} style={{ '--digits': formatCount(top).length }}>
        {ticks.map((tick) => (
          <div key={tick} className={classes.rule} style={{ bottom: `${(100 * tick) / top}%` }} aria-hidden>
            <span>{formatCount(tick)}</span>
          </div>
        ))}
        {drawing?.(top)}
        {columns.map(({ name, tick, bars }, index) => (
          <div key={name} className={classes.column} data-late={index >= columns.length / 2 || undefined}>
            {bars.map((bar, at) =>
              bar.count === 0 ? (
                <span key={bar.query} className={mark} />
              ) : (
                <BarLink
                  key={bar.query}
                  bar={bar}
                  className={mark}
                  style={{ '--height': `max(2px, ${(100 * bar.count) / top}%)`, color: series[at]?.color }}
                  aria-label={`${name}: ${formatCount(bar.count)} ${series[at]?.name.toLowerCase()}`}
                  {...focusProps(bar.query)}
                />
              ),
            )}
            {index % every === every >> 1 && (
              <span className={classes.tick} aria-hidden>
                {tick}
              </span>
            )}
            {bars.length > 0 && (
              <div className={classes.tip} aria-hidden>
                <strong>{name}</strong>
                <Keys series={series} bars={bars} />
              </div>
            )}
          </div>
        ))}
      </div>
      {series.length > 1 && (
        <figcaption className={classes.legend}>
          <Keys series={series} />
        </figcaption>
      )}
    </figure>
  )
}

const Keys = ({ series, bars }: { series: Series[]; bars?: Bar[] }) =>
  series.map(({ name, color }, at) => (
    <span key={name} className={classes.key} style={{ '--color': color }}>
      {name}
      {bars && <b>{formatCount(bars[at]?.count ?? 0)}</b>}
    </span>
  ))
