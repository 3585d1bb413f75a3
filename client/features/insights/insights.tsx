import { memo, useDeferredValue, useImperativeHandle, useMemo, useRef } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import type { LayoutProps } from '#client/ui/layout-props.ts'
import { ages, timesToClose } from '#shared/insights/durations.ts'
import { headlines } from '#shared/insights/headlines.ts'
import { type NamedBar, sampleOf } from '#shared/insights/sample.ts'
import { selectedValues } from '#shared/query/edit-query.ts'
import { BurnUpPanel } from './burn-up-panel.tsx'
import { formatDuration } from './chart-words.ts'
import { CLOSED_COLOR, ColumnChart, OPEN_COLOR } from './column-chart.tsx'
import { Figures } from './figures.tsx'
import { FlowPanel } from './flow-panel.tsx'
import classes from './insights.module.css'
import { NONE_OPEN, OpenPanels } from './open-panels.tsx'
import { Panel } from './panel.tsx'

export function Insights({ ref, inAnyState, filter, query, busy }: LayoutProps) {
  const page = useRef<HTMLElement>(null)
  const { loaded } = useIndex(useTracker())
  const focusFirst = () => page.current?.querySelector('a')?.focus()
  useImperativeHandle(ref, () => ({ focusFirst, focusCurrent: focusFirst }))
  // The charts take several passes over the issues, so they follow the filter box instead of holding it up.
  const shown = useDeferredValue(
    useMemo(() => loaded && { inAnyState, filter, query }, [loaded, inAnyState, filter, query]),
  )
  return (
    <section
      ref={page}
      className={classes.page}
      aria-label="Insights"
      aria-busy={busy || !shown || shown.filter !== filter}
    >
      {shown && <Charts {...shown} />}
    </section>
  )
}

const toColumn = (bar: NamedBar) => ({ name: bar.name, tick: bar.name, bars: [bar] })

const Charts = memo(function Charts({
  inAnyState,
  filter,
  query,
}: Pick<LayoutProps, 'inAnyState' | 'filter' | 'query'>) {
  const { tracker, replica } = useTracker()
  const timeZoneOffsetMinutes = new Date().getTimezoneOffset()
  const sample = sampleOf(inAnyState, filter, { tracker, now: replica.now(), timeZoneOffsetMinutes })
  const figures = headlines(sample)
  const median = figures.medianMsToClose
  const burnUp = <BurnUpPanel {...{ sample, query, filter }} />
  const isAboutMilestone = selectedValues(filter, 'milestone').length > 0
  return (
    <div className={classes.charts}>
      <Figures {...figures} />
      {isAboutMilestone && burnUp}
      <FlowPanel sample={sample} />
      <OpenPanels sample={sample} />
      <Panel
        title="Age of open issues"
        note="Since they were opened"
        span={3}
        empty={sample.open.length === 0 && NONE_OPEN}
      >
        <ColumnChart series={[{ name: 'Open', color: OPEN_COLOR }]} columns={ages(sample).map(toColumn)} />
      </Panel>
      <Panel
        title="Time to close"
        note={median !== undefined && `Median ${formatDuration(median)}`}
        span={3}
        empty={median === undefined && 'Close an issue to see how long it took.'}
      >
        <ColumnChart
          series={[{ name: 'Closed', color: CLOSED_COLOR }]}
          columns={timesToClose(sample).map(toColumn)}
        />
      </Panel>
      {!isAboutMilestone && burnUp}
    </div>
  )
})
