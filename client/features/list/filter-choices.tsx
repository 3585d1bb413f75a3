import type { ReactNode } from 'react'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { Avatar } from '#client/ui/avatar.tsx'
import { LabelDot } from '#client/ui/label-chip.tsx'
import { byName } from '#client/ui/pickers/picker-props.ts'
import { PRIORITY_NAMES } from '#client/ui/priority-icon.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { PRIORITIES } from '#shared/model/issue.ts'
import { type Actor, personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { liveTerms } from '#shared/model/term.ts'
import { isClosed, STATUS_CATEGORIES, type Tracker } from '#shared/model/tracker.ts'
import { qualifierValues } from '#shared/query/qualifier-values.ts'
import { valueIcon } from './value-icon.tsx'

/** A line of a menu, and the `qualifier:value` that it stands for. */
export type FilterChoice = {
  name: string
  qualifier: string
  value: string
  icon?: ReactNode
  /** It can only match issues in this state. */
  state?: 'open' | 'closed'
}

export function filterChoices(
  qualifier: string,
  handle: TrackerHandle,
  summaries: readonly Summary[],
): FilterChoice[] {
  const { tracker, replica } = handle
  if (qualifier === 'status') return statusChoices(tracker)
  if (qualifier === 'label') return labelChoices(tracker)
  if (qualifier === 'assignee') return assigneeChoices(tracker, summaries, replica.actor)

  const choice = (value: string, name = value) => ({
    name,
    qualifier,
    value,
    icon: valueIcon(qualifier, value, handle),
  })
  if (qualifier === 'priority') return PRIORITIES.toReversed().map((id) => choice(id, PRIORITY_NAMES[id]))
  const { values } = qualifierValues(qualifier, { tracker, summaries })
  return [
    { name: 'Not set', qualifier: 'no', value: qualifier },
    ...values.map(({ value, detail }) => choice(value, detail)),
  ]
}

const statusChoices = (tracker: Tracker): FilterChoice[] =>
  liveTerms(tracker.statuses)
    .sort((a, b) => STATUS_CATEGORIES.indexOf(a.category) - STATUS_CATEGORIES.indexOf(b.category))
    .map((status) => ({
      ...named('status', status.name),
      icon: <StatusIcon status={status} />,
      state: isClosed(status) ? 'closed' : 'open',
    }))

const labelChoices = (tracker: Tracker): FilterChoice[] => [
  { name: 'No label', qualifier: 'no', value: 'label' },
  ...liveTerms(tracker.labels)
    .sort(byName)
    .map(({ name, color }) => ({ ...named('label', name), icon: <LabelDot color={color} /> })),
]

/** Members, and whoever else has been assigned something. */
function assigneeChoices(tracker: Tracker, summaries: readonly Summary[], me: Actor): FilterChoice[] {
  const people = new Set(tracker.members.filter(({ role }) => role !== null).map(({ id }) => id))
  for (const { assignees } of summaries) for (const person of assignees) people.add(person)
  people.delete(me.id)
  const names = new Set([...people].map((person) => personName(tracker.members, person)))
  return [
    { name: 'Nobody', qualifier: 'no', value: 'assignee' },
    { name: 'Me', qualifier: 'assignee', value: '@me', icon: <Avatar name={me.name} size={18} /> },
    ...[...names]
      .map((name) => ({ ...named('assignee', name), icon: <Avatar name={name} size={18} /> }))
      .sort(byName),
  ]
}

const named = (qualifier: string, name: string) => ({ name, qualifier, value: name })
