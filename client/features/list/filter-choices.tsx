import type { ReactNode } from 'react'
import { Avatar } from '#client/ui/avatar.tsx'
import { LabelDot } from '#client/ui/label-chip.tsx'
import { byName } from '#client/ui/pickers/picker-props.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { type Actor, personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { liveTerms } from '#shared/model/term.ts'
import { isClosed, STATUS_CATEGORIES, type Tracker } from '#shared/model/tracker.ts'

/** A line of a menu, and the `qualifier:value` that it stands for. */
export type FilterChoice = {
  name: string
  qualifier: string
  value: string
  icon?: ReactNode
  /** It can only match issues in this state. */
  state?: 'open' | 'closed'
}

export const statusChoices = (tracker: Tracker): FilterChoice[] =>
  liveTerms(tracker.statuses)
    .sort((a, b) => STATUS_CATEGORIES.indexOf(a.category) - STATUS_CATEGORIES.indexOf(b.category))
    .map((status) => ({
      ...named('status', status.name),
      icon: <StatusIcon status={status} />,
      state: isClosed(status) ? 'closed' : 'open',
    }))

export const labelChoices = (tracker: Tracker): FilterChoice[] => [
  { name: 'No label', qualifier: 'no', value: 'label' },
  ...liveTerms(tracker.labels)
    .sort(byName)
    .map(({ name, color }) => ({ ...named('label', name), icon: <LabelDot color={color} /> })),
]

/** Members, and whoever else has been assigned something. */
export function assigneeChoices(tracker: Tracker, summaries: readonly Summary[], me: Actor): FilterChoice[] {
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
