import { IconTagOff, IconUserOff } from '@tabler/icons-react'
import { Avatar } from '#client/ui/avatar.tsx'
import { LabelDot } from '#client/ui/label-chip.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { openByAssignee, openByLabel, openByStatus } from '#shared/insights/breakdowns.ts'
import type { Sample } from '#shared/insights/sample.ts'
import { BarList } from './bar-list.tsx'
import { Panel } from './panel.tsx'

export const NONE_OPEN = 'None of these is open. Try a wider filter.'

export function OpenPanels({ sample }: { sample: Sample }) {
  const empty = sample.open.length === 0 && NONE_OPEN
  return (
    <>
      <Panel title="Open by status" span={2} empty={empty}>
        <BarList bars={openByStatus(sample)} icon={({ status }) => <StatusIcon status={status} />} />
      </Panel>
      <Panel title="Open by label" span={2} empty={empty}>
        <BarList
          bars={openByLabel(sample)}
          icon={({ label }) => (label ? <LabelDot color={label.color} /> : <IconTagOff size={15} />)}
        />
      </Panel>
      <Panel title="Open by assignee" span={2} empty={empty}>
        <BarList
          bars={openByAssignee(sample)}
          icon={({ person }) => (person ? <Avatar name={person} size={18} /> : <IconUserOff size={15} />)}
        />
      </Panel>
    </>
  )
}
