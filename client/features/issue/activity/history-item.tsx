import {
  IconArrowBackUp,
  IconCheck,
  IconGitMerge,
  IconPencil,
  IconTag,
  IconTrash,
  IconUserCircle,
} from '@tabler/icons-react'
import { Fragment, type ReactNode } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { LabelChip } from '#client/ui/label-chip.tsx'
import type { HistoryEntry } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import { SLOT_NAMES, slotKind } from '#shared/operations/slot.ts'
import { PersonName } from '../person.tsx'
import { ValueIcon, ValueName } from '../short-value.tsx'
import { slotName, valueAt } from '../slot-history.ts'
import { TextDiff } from '../text-diff.tsx'
import { EventLine } from './event-line.tsx'

type EntryOf<Type> = { entry: HistoryEntry & { type: Type } }

/** One change in plain words. What a newer Cairn wrote and this one does not know is left out. */
export function HistoryItem({ issue, entry }: { issue: Issue; entry: HistoryEntry }) {
  if ('field' in entry && !(slotKind(entry) in SLOT_NAMES)) return null
  switch (entry.type) {
    case 'changed':
      return <Changed entry={entry} />
    case 'edited':
      return (
        <EventLine
          stamp={entry}
          icon={<IconPencil />}
          details={<TextDiff before={entry.patch.removed} after={entry.patch.added} />}
        >
          edited {slotName({ field: 'body', commentId: entry.commentId })}
        </EventLine>
      )
    case 'labelled':
      return (
        <EventLine stamp={entry} icon={<IconTag />}>
          <SetChange
            {...entry}
            verbs={['added', 'removed']}
            item={(id) => <LabelOf id={id} />}
            separator=" "
          />
        </EventLine>
      )
    case 'assigned':
      return (
        <EventLine stamp={entry} icon={<IconUserCircle />}>
          <SetChange
            {...entry}
            verbs={['assigned', 'unassigned']}
            item={(id) => <PersonName id={id} />}
            separator=", "
          />
        </EventLine>
      )
    case 'deleted':
    case 'restored':
      return (
        <EventLine stamp={entry} icon={entry.type === 'deleted' ? <IconTrash /> : <IconArrowBackUp />}>
          {entry.type} {entry.commentId ? 'a comment' : 'the issue'}
        </EventLine>
      )
    case 'accepted':
      return (
        <EventLine stamp={entry} icon={<IconCheck />}>
          accepted the report
        </EventLine>
      )
    case 'set-aside':
      return (
        <EventLine stamp={entry} icon={<IconGitMerge />} details={<SetAside issue={issue} entry={entry} />}>
          settled a conflict in {slotName(entry)}
        </EventLine>
      )
    default:
      return null
  }
}

function Changed({ entry }: EntryOf<'changed'>) {
  const { field, from, to } = entry
  if (field === 'title') {
    return (
      <EventLine
        stamp={entry}
        icon={<IconPencil />}
        details={<TextDiff before={from ?? ''} after={to ?? ''} />}
      >
        changed the title
      </EventLine>
    )
  }
  const name = (value: string | null) => (
    <b>
      <ValueName field={field} value={value} />
    </b>
  )
  const isSet = (value: string | null) => value !== null && value !== 'none'
  return (
    <EventLine stamp={entry} icon={<ValueIcon field={field} value={to} />}>
      {isSet(from) && isSet(to) && (
        <>
          changed {slotName(entry)} from {name(from)} to {name(to)}
        </>
      )}
      {!isSet(from) && (
        <>
          set {slotName(entry)} to {name(to)}
        </>
      )}
      {!isSet(to) && (
        <>
          removed {slotName(entry)} {name(from)}
        </>
      )}
    </EventLine>
  )
}

function SetAside({ issue, entry }: { issue: Issue } & EntryOf<'set-aside'>) {
  const { field, value } = entry
  return (
    <>
      <p>
        The version by <PersonName id={entry.author} />:
      </p>
      {field === 'title' || field === 'body' ? (
        <TextDiff before={valueAt(issue, entry, entry) ?? ''} after={value ?? ''} />
      ) : (
        <ValueName field={field} value={value} />
      )}
    </>
  )
}

type SetChangeProps = {
  added: string[]
  removed: string[]
  verbs: [add: string, remove: string]
  item(id: string): ReactNode
  separator: string
}

function SetChange({ added, removed, verbs, item, separator }: SetChangeProps) {
  const list = (verb: string, ids: string[]) =>
    ids.map((id, index) => (
      <Fragment key={id}>
        {index === 0 ? `${verb} ` : separator}
        {item(id)}
      </Fragment>
    ))
  return (
    <>
      {list(verbs[0], added)}
      {added.length > 0 && removed.length > 0 && ' and '}
      {list(verbs[1], removed)}
    </>
  )
}

function LabelOf({ id }: { id: string }) {
  const label = findTerm(useTracker().tracker.labels, id)
  return label ? <LabelChip label={label} /> : 'a label'
}
