import { IconFlag, IconFlagOff, IconTagOff, IconUserOff } from '@tabler/icons-react'
import { Avatar } from '#client/ui/avatar.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { LabelDot } from '#client/ui/label-chip.tsx'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { prioritySchema } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import { type Group, NONE } from './group-issues.ts'

export function GroupIcon({ group: { by, id, name } }: { group: Group }) {
  const { statuses, labels } = useTracker().tracker
  switch (by) {
    case 'status':
      return <StatusIcon status={findTerm(statuses, id)} />
    case 'priority':
      return <PriorityIcon priority={prioritySchema.parse(id)} />
    case 'assignee':
      return id === NONE ? <IconUserOff size={15} /> : <Avatar name={name} size={18} />
    case 'milestone':
      return id === NONE ? <IconFlagOff size={15} /> : <IconFlag size={15} />
    case 'label': {
      const label = findTerm(labels, id)
      return label ? <LabelDot color={label.color} /> : <IconTagOff size={15} />
    }
  }
}
