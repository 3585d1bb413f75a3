import { choicesOf, fieldKey, hasChoices } from '../model/custom-field.ts'
import { findTerm, type Term } from '../model/term.ts'
import type { Tracker } from '../model/tracker.ts'
import { fold } from '../text/fold.ts'
import { fieldsNamed } from './match-field.ts'
import { idsNamed } from './match-names.ts'
import { fieldNamed } from './qualifiers.ts'
import { type Condition, conditionsOf, type Name, type Query } from './query.ts'

/** A sentence for each status, label, milestone, field or choice that a query names and the tracker lacks. */
export function unknownNames({ tree, sort }: Query, tracker: Tracker): string[] {
  const sortField = fieldNamed(sort.key)
  const hints = conditionsOf(tree).flatMap((condition) => hintsFor(condition, tracker))
  return [...new Set([...hints, ...(sortField ? forField(sortField, tracker) : [])])]
}

function hintsFor(condition: Condition, tracker: Tracker): string[] {
  if (condition.type === 'term') {
    const terms = { status: tracker.statuses, label: tracker.labels, milestone: tracker.milestones }
    return forTerm(condition.kind, terms[condition.kind], condition.name)
  }
  if (condition.type !== 'field' && condition.type !== 'has-field') return []
  const [field, ...others] = fieldsNamed(tracker, condition.field)
  return condition.type === 'field' && field && hasChoices(field) && others.length === 0
    ? forTerm(`${field.name} choice`, choicesOf(tracker, field), condition.value)
    : forField(condition.field, tracker)
}

const forTerm = (kind: string, terms: readonly Term[], name: Name) =>
  idsNamed(terms, name).size > 0 ? [] : [explain(kind, terms, name.text, (each) => fold(each).trim())]

const forField = (key: string, tracker: Tracker) =>
  fieldsNamed(tracker, key).length > 0 ? [] : [explain('field', tracker.fields, key, fieldKey)]

function explain(kind: string, terms: readonly Term[], typed: string, asTyped: (name: string) => string) {
  const gone = terms.findLast(({ name, formerNames = [] }) =>
    [name, ...formerNames].map(asTyped).includes(typed),
  )
  if (!gone) return `This tracker has no ${kind} called “${typed}”.`
  const heir = findTerm(terms, gone.id)
  return heir && !heir.deleted
    ? `The ${kind} “${gone.name}” was replaced by “${heir.name}”.`
    : `The ${kind} “${gone.name}” was deleted.`
}
