import { LIMITS } from '../limits.ts'
import { choiceIdsIn, choicesValue } from '../model/custom-field.ts'
import type { Slot, SlotValue } from '../model/history.ts'
import type { Tracker } from '../model/tracker.ts'
import { mergeText } from '../text/merge-text.ts'
import { customFieldOf } from './slot.ts'

type Sides = Record<'base' | 'current' | 'value', SlotValue>

/** Both changes to one slot together, or null if they conflict (sync rule 7). */
export function mergeValues(slot: Slot, tracker: Tracker, sides: Sides): { value: SlotValue } | null {
  const { base, current, value } = sides
  if (current === base || current === value) return { value }
  if (value === base) return { value: current }

  const kind = customFieldOf(slot, tracker)?.type ?? slot.field
  if (kind === 'choices') return { value: mergeChoices(sides) }
  if (kind !== 'title' && kind !== 'body' && kind !== 'text') return null

  const text = mergeText(base ?? '', current ?? '', value ?? '')
  const room = { title: LIMITS.titleChars, body: LIMITS.textChars, text: LIMITS.fieldChars }[kind]
  return text !== null && text.length <= room && (kind === 'body' || text.trim()) ? { value: text } : null
}

function mergeChoices({ base, current, value }: Sides) {
  const [seen, wanted] = [choiceIdsIn(base), choiceIdsIn(value)]
  const kept = choiceIdsIn(current).filter((id) => wanted.includes(id) || !seen.includes(id))
  return choicesValue([...kept, ...wanted.filter((id) => !seen.includes(id))])
}
