import type { BurnUpPoint } from '#shared/insights/burn-up.ts'
import type { Day } from '#shared/insights/days.ts'
import classes from './burn-up-lines.module.css'
import { CLOSED_COLOR, OPEN_COLOR } from './column-chart.tsx'

type Props = { points: BurnUpPoint[]; top: number; due?: Day }

export function BurnUpLines({ points, top, due }: Props) {
  const dueAt = due === undefined ? undefined : shareAcross(points, due)
  return (
    <>
      <svg
        className={classes.lines}
        viewBox={`0 0 ${points.length} ${top}`}
        preserveAspectRatio="none"
        aria-hidden
      >
        {(['scope', 'done'] as const).map((series) => {
          const ys = points.flatMap((point) => (point[series] ? top - point[series].count : []))
          const line = `M0 ${top} ${ys.map((y, index) => `L${index + 0.5} ${y}`).join(' ')}`
          return (
            <g key={series} style={{ color: series === 'scope' ? OPEN_COLOR : CLOSED_COLOR }}>
              <path className={classes[series]} d={`${line} V${top}Z`} />
              <path className={classes.line} d={line} />
            </g>
          )
        })}
      </svg>
      {dueAt !== undefined && (
        <div className={classes.due} style={{ left: `${100 * dueAt}%` }} aria-hidden>
          <span>Due</span>
        </div>
      )}
    </>
  )
}

/** From 0 at the chart's left to 1 at its right. A period ends at its point, in the middle of its column. */
function shareAcross(points: BurnUpPoint[], day: Day) {
  const index = points.findIndex(({ period }) => period.first <= day && day <= period.last)
  const period = points[index]?.period
  if (!period) return undefined
  const elapsed = (day - period.first + 1) / (period.last - period.first + 1)
  return Math.max(0, index - 0.5 + elapsed) / points.length
}
