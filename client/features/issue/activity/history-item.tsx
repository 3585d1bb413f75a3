import {
  IconArrowBackUp,
  IconArrowRight,
  IconCheck,
  IconGitMerge,
  IconPencil,
  IconTrash,
} from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { HistoryEntry } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { SLOT_NAMES, slotKind } from '#shared/operations/slot.ts'
import { PersonName } from '../person.tsx'
import { ValueName } from '../short-value.tsx'
import { slotName, valueAt } from '../slot-history.ts'
import { TextDiff } from '../text-diff.tsx'
import { ChangedLine } from './changed-line.tsx'
import { EditDiff } from './edit-diff.tsx'
import { EventLine } from './event-line.tsx'
import { SetLine } from './set-line.tsx'

/** One change in plain words. What a newer Cairn wrote and this one does not know is left out. */
export function HistoryItem({ issue, entry }: { issue: Issue; entry: HistoryEntry }) {
  const { tracker } = useTracker()
  if ('field' in entry && !(slotKind(entry) in SLOT_NAMES)) return null
  switch (entry.type) {
    case 'changed':
      return <ChangedLine entry={entry} />
    case 'edited':
      return (
        <EventLine stamp={entry} icon={<IconPencil />} details={<EditDiff issue={issue} entry={entry} />}>
          edited {slotName({ field: 'body', commentId: entry.commentId }, tracker)}
        </EventLine>
      )
    case 'labelled':
    case 'assigned':
    case 'linked':
    case 'attached':
      return <SetLine issue={issue} entry={entry} />
    case 'moved':
      return (
        <EventLine stamp={entry} icon={<IconArrowRight />}>
          moved the issue to another tracker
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
          settled a conflict in {slotName(entry, tracker)}
        </EventLine>
      )
    default:
      return null
  }
}

function SetAside({ issue, entry }: { issue: Issue; entry: HistoryEntry & { type: 'set-aside' } }) {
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
