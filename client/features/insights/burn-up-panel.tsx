import { Button, Text } from '@mantine/core'
import { useSessionStorage } from '@mantine/hooks'
import { IconChevronDown, IconFlag, IconFlagCheck } from '@tabler/icons-react'
import { useMemo } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import { formatDay } from '#client/ui/format-day.ts'
import { Picker } from '#client/ui/pickers/picker.tsx'
import { burnUp, milestonesIn } from '#shared/insights/burn-up.ts'
import type { Sample } from '#shared/insights/sample.ts'
import type { Milestone } from '#shared/model/tracker.ts'
import type { Query } from '#shared/query/query.ts'
import { BurnUpLines } from './burn-up-lines.tsx'
import { periodWords } from './chart-words.ts'
import { CLOSED_COLOR, ColumnChart, OPEN_COLOR } from './column-chart.tsx'
import { Panel } from './panel.tsx'
import { useChartRoom } from './use-chart-room.ts'

const TITLE = 'Milestone burn-up'
const SERIES = [
  { name: 'In scope', color: OPEN_COLOR },
  { name: 'Done', color: CLOSED_COLOR },
]

const flagOf = ({ closed }: Milestone) => (closed ? <IconFlagCheck size={15} /> : <IconFlag size={15} />)

export function BurnUpPanel({ sample, query, filter }: { sample: Sample; query: Query; filter: string }) {
  const milestones = useMemo(() => milestonesIn(sample, query), [sample, query])
  // A choice lasts as long as its filter, so a new filter that names a milestone shows that one.
  const [chosen, choose] = useSessionStorage({
    key: 'cairn.1.insights-milestone',
    defaultValue: { filter: '', id: '' },
    getInitialValueInEffect: false,
  })
  const milestone = milestones.find(({ id }) => chosen.filter === filter && id === chosen.id) ?? milestones[0]
  const room = useChartRoom()
  const chart = useMemo(
    () => milestone && burnUp(sample, milestone, room.periods),
    [sample, milestone, room.periods],
  )
  if (!milestone || !chart) {
    return (
      <Panel title={TITLE} span={6} empty="Put some of these issues in a milestone to follow its progress." />
    )
  }

  const { points, due, scope, done } = chart
  const deadline = milestone.dueAt === undefined ? 'No due date' : `Due ${formatDay(milestone.dueAt)}`
  return (
    <Panel
      title={TITLE}
      note={`${formatCount(done)} of ${formatCount(scope)} done · ${deadline}`}
      span={6}
      control={
        <Picker
          name="Milestone"
          choices={() => milestones.map((each) => ({ id: each.id, name: each.name, icon: flagOf(each) }))}
          picked={[milestone.id]}
          onPick={(id) => choose({ filter, id })}
        >
          <Button
            variant="default"
            maw={260}
            aria-label={`Burn-up of ${milestone.name}`}
            leftSection={flagOf(milestone)}
            rightSection={<IconChevronDown size={14} />}
          >
            <Text span inherit truncate dir="auto">
              {milestone.name}
            </Text>
          </Button>
        </Picker>
      }
    >
      <ColumnChart
        series={SERIES}
        mostTicks={room.ticks}
        columns={points.map(({ period, scope, done }) => ({
          ...periodWords(period),
          bars: scope && done ? [scope, done] : [],
        }))}
        drawing={(top) => <BurnUpLines {...{ points, top, due }} />}
      />
    </Panel>
  )
}
