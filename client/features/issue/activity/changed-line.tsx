import { IconPencil, IconSquare, IconSquareCheck } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { fieldIdOf, type HistoryEntry, isCustom } from '#shared/model/history.ts'
import { findTerm } from '#shared/model/term.ts'
import { ValueIcon, ValueName } from '../short-value.tsx'
import { slotName } from '../slot-history.ts'
import { TextDiff } from '../text-diff.tsx'
import { EventLine } from './event-line.tsx'

/** Longer values than this would bury the sentence, so they open as a difference. */
const INLINE_CHARS = 60

export function ChangedLine({ entry }: { entry: HistoryEntry & { type: 'changed' } }) {
  const { tracker } = useTracker()
  const { field, from, to } = entry
  const place = slotName(entry, tracker)
  const type = isCustom(field) ? findTerm(tracker.fields, fieldIdOf(field))?.type : undefined

  if (field === 'title' || (type === 'text' && Math.max(from?.length ?? 0, to?.length ?? 0) > INLINE_CHARS)) {
    return (
      <EventLine
        stamp={entry}
        icon={<IconPencil />}
        details={<TextDiff before={from ?? ''} after={to ?? ''} />}
      >
        changed {place}
      </EventLine>
    )
  }
  if (type === 'checkbox') {
    return (
      <EventLine stamp={entry} icon={to ? <IconSquareCheck /> : <IconSquare />}>
        {to ? 'ticked' : 'unticked'} {place}
      </EventLine>
    )
  }

  const name = (value: string | null) => (
    <b>
      <ValueName field={field} value={value} />
    </b>
  )
  const isSet = (value: string | null) => value !== null && !(field === 'priority' && value === 'none')
  return (
    <EventLine stamp={entry} icon={<ValueIcon field={field} value={to} />}>
      {isSet(from) && isSet(to) && (
        <>
          changed {place} from {name(from)} to {name(to)}
        </>
      )}
      {!isSet(from) && (
        <>
          set {place} to {name(to)}
        </>
      )}
      {!isSet(to) && (
        <>
          removed {place} {name(from)}
        </>
      )}
    </EventLine>
  )
}
