import { IconFlag } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { Avatar } from '#client/ui/avatar.tsx'
import { LabelDot } from '#client/ui/label-chip.tsx'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { choicesOf } from '#shared/model/custom-field.ts'
import { PRIORITIES } from '#shared/model/issue.ts'
import { findTermByName, type Term } from '#shared/model/term.ts'
import { fieldQualifiers } from '#shared/query/match-field.ts'
import { oneOf } from '#shared/query/qualifiers.ts'
import { PERSON_ROLES } from '#shared/query/query.ts'

/** The picture that goes with a qualifier's value, if it has one. */
export function valueIcon(qualifier: string, value: string, { tracker, replica }: TrackerHandle): ReactNode {
  if (qualifier === 'status') return <StatusIcon status={findTermByName(tracker.statuses, value)} />
  if (qualifier === 'milestone') return <IconFlag size={15} color="var(--cairn-text-muted)" />
  if (qualifier === 'priority') return <PriorityIcon priority={oneOf(PRIORITIES, value) ?? 'none'} />
  if (oneOf(PERSON_ROLES, qualifier))
    return <Avatar name={value === '@me' ? replica.actor.name : value} size={18} />

  const field = fieldQualifiers(tracker).find((each) => each.qualifier === qualifier)?.field
  const coloured: (Term & { color: string })[] =
    qualifier === 'label' ? tracker.labels : field ? choicesOf(tracker, field) : []
  const term = findTermByName(coloured, value)
  return term && <LabelDot color={term.color} />
}
