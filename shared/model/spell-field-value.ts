import { choiceIdsIn, type Field, hasChoices } from './custom-field.ts'
import { findTerm } from './term.ts'
import type { Tracker } from './tracker.ts'

/** A custom field's value in words. Deleted choices keep their names, as history needs them. */
export function spellFieldValue({ choices }: Tracker, field: Field, value: string): string {
  if (field.type === 'checkbox') return 'Yes'
  if (!hasChoices(field)) return value
  return choiceIdsIn(value)
    .map((id) => findTerm(choices, id)?.name ?? 'Unknown')
    .join(', ')
}
