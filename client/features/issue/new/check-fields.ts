import { chosenIn, type Field, type FieldValues, hasChoices, isRequired } from '#shared/model/custom-field.ts'
import { findTerm, liveTerms } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { fieldValue } from '#shared/operations/field-value.ts'
import { Refusal } from '#shared/operations/problem.ts'

/** A draft may hold its value under the id of a field that has since been merged into this one. */
export const typedIn = ({ fields }: Tracker, typed: FieldValues, field: Field) =>
  typed[field.id] ?? Object.entries(typed).find(([id]) => findTerm(fields, id) === field)?.[1] ?? ''

/** The values to save, and what is wrong with each field that is missing or mistyped. */
export function checkFields(tracker: Tracker, typed: FieldValues) {
  const values: FieldValues = {}
  const errors: Record<string, string> = {}
  for (const field of liveTerms(tracker.fields)) {
    const text = typedIn(tracker, typed, field)
    const shown = hasChoices(field)
      ? chosenIn(tracker, text)
          .map(({ id }) => id)
          .join(' ')
      : text
    try {
      const value = fieldValue(tracker, field, shown)
      if (value !== null) values[field.id] = value
      else if (isRequired(field)) errors[field.id] = `“${field.name}” is required.`
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      errors[field.id] = error.message
    }
  }
  return { values, errors }
}
