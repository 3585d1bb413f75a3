import {
  choicesOf,
  choicesValue,
  chosenIn,
  type Field,
  type FieldValues,
  hasChoices,
} from '../model/custom-field.ts'
import { spellFieldValue } from '../model/spell-field-value.ts'
import { findTerm, findTermByName, liveTerms, shownTerms, type Term } from '../model/term.ts'
import { statusFor } from '../model/tracker.ts'
import type { Intent } from '../operations/intent.ts'
import type { TermKind } from '../operations/tracker/term-kinds.ts'
import { createTerm } from '../recovery/copy-tracker.ts'
import { type Move, ownsDestination } from './move.ts'

/** Finds the issue's status, labels, milestone and custom values in the destination, by name. */
export function moveTerms(move: Move) {
  const { issue } = move
  const [from, to] = [move.from.tracker, move.to.tracker]
  const intents: Intent[] = []
  const made: { kind: TermKind; name: string }[] = []
  const homeless: { name: string; value: string }[] = []

  function findOrMake<T extends Term>(kind: TermKind, there: readonly T[], term: T): string {
    const found = findTermByName(there, term.name)
    if (found) return found.id
    const id = move.newId()
    intents.push(createTerm(to.id, kind, { ...term, id }))
    made.push({ kind, name: term.name })
    return id
  }

  function moveField(field: Field): [string, string][] {
    const held = issue.fields?.[field.id]
    const chosen = hasChoices(field) ? chosenIn(from, held) : undefined
    const value = chosen ? choicesValue(chosen.map(({ id }) => id)) : held
    if (!value) return []

    const alike = to.fields.filter(({ type }) => type === field.type)
    const twin = findTermByName(alike, field.name)
    if (!twin && (!ownsDestination(move) || findTermByName(to.fields, field.name))) {
      homeless.push({ name: field.name, value: spellFieldValue(from, field, value) })
      return []
    }
    const fieldId = findOrMake('field', alike, { ...field, required: false })
    const ids = chosen?.map((choice) =>
      findOrMake('choice', twin ? choicesOf(to, twin) : [], { ...choice, fieldId }),
    )
    return [[fieldId, ids?.join(' ') ?? value]]
  }

  const was = findTerm(from.statuses, issue.statusId) ?? statusFor(from, 'todo')
  const status = findTermByName(to.statuses, was.name) ?? statusFor(to, was.category)
  const labelIds = shownTerms(from.labels, issue.labelIds).map((label) =>
    findOrMake('label', to.labels, label),
  )
  const [milestoneId = null] = shownTerms(from.milestones, [issue.milestoneId]).map((milestone) =>
    findOrMake('milestone', to.milestones, milestone),
  )
  const fields: FieldValues = Object.fromEntries(liveTerms(from.fields).flatMap(moveField))

  return {
    values: { statusId: status.id, labelIds, milestoneId, fields },
    status: { was: was.name, is: status.name },
    /** They make what the destination lacks. */
    intents,
    made,
    /** Custom values for which the destination has no field, and can be given none. */
    homeless,
  }
}
