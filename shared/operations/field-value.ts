import { LIMITS } from '../limits.ts'
import { choiceIdsIn, choicesOf, choicesValue, type Field, type FieldValues } from '../model/custom-field.ts'
import { daySchema } from '../model/fields.ts'
import type { Tracker } from '../model/tracker.ts'
import { Refusal } from './problem.ts'
import { requireTerm } from './terms.ts'

/** A custom field's value in its one spelling, or null if it is empty. Refuses a value of the wrong kind. */
export function fieldValue(tracker: Tracker, field: Field, value: string): string | null {
  const expect = (fits: boolean, what: string) => {
    if (!fits) throw new Refusal('invalid', `“${field.name}” takes ${what}.`)
  }
  if (!value.trim()) return null
  switch (field.type) {
    case 'number':
      expect(Number.isFinite(Number(value)), 'a number')
      return String(Number(value))
    case 'date':
      expect(daySchema.safeParse(value).success, 'a date such as 2026-03-31')
      return value
    case 'checkbox':
      expect(value === 'true' || value === 'false', 'true or false')
      return value === 'true' ? value : null
    case 'choice':
    case 'choices': {
      const ids = choiceIdsIn(value).map((id) => requireTerm(choicesOf(tracker, field), id, 'choice').id)
      expect(field.type === 'choices' || ids.length === 1, 'one choice')
      return choicesValue(ids)
    }
    default:
      expect(
        value.length <= LIMITS.fieldChars,
        `at most ${LIMITS.fieldChars.toLocaleString('en')} characters`,
      )
      return value
  }
}

export const fieldValues = (tracker: Tracker, values: FieldValues): FieldValues =>
  Object.fromEntries(
    Object.entries(values).flatMap(([fieldId, text]) => {
      const field = requireTerm(tracker.fields, fieldId, 'field')
      const value = fieldValue(tracker, field, text)
      return value === null ? [] : [[field.id, value]]
    }),
  )
