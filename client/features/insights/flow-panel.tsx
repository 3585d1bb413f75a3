import { SegmentedControl } from '@mantine/core'
import { useSessionStorage } from '@mantine/hooks'
import { useMemo } from 'react'
import { flow } from '#shared/insights/flow.ts'
import type { Sample } from '#shared/insights/sample.ts'
import { periodWords } from './chart-words.ts'
import { CLOSED_COLOR, ColumnChart, OPEN_COLOR } from './column-chart.tsx'
import classes from './insights.module.css'
import { Panel } from './panel.tsx'
import { useChartRoom } from './use-chart-room.ts'

const RANGES: Record<string, number | undefined> = {
  '30 days': 30,
  '90 days': 90,
  '1 year': 365,
  All: undefined,
}
const SERIES = [
  { name: 'Opened', color: OPEN_COLOR },
  { name: 'Closed', color: CLOSED_COLOR },
]

export function FlowPanel({ sample }: { sample: Sample }) {
  const [range, setRange] = useSessionStorage({
    key: 'cairn.1.insights-range',
    defaultValue: 'All',
    getInitialValueInEffect: false,
  })
  const room = useChartRoom()
  const points = useMemo(() => flow(sample, room.periods, RANGES[range]), [sample, room.periods, range])
  return (
    <Panel
      title="Opened and closed"
      note={`By ${points[0]?.period.unit}`}
      span={6}
      control={
        <SegmentedControl
          classNames={{ label: classes.range }}
          aria-label="Range"
          size="xs"
          withItemsBorders={false}
          data={Object.keys(RANGES)}
          value={range}
          onChange={setRange}
        />
      }
      empty={
        points.every(({ opened, closed }) => opened.count + closed.count === 0) &&
        'Nothing was opened or closed in this time. Try a longer range.'
      }
    >
      <ColumnChart
        series={SERIES}
        mostTicks={room.ticks}
        columns={points.map(({ period, opened, closed }) => ({
          ...periodWords(period),
          bars: [opened, closed],
        }))}
      />
    </Panel>
  )
}
