import { LIMITS } from '#shared/limits.ts'
import { findTerm, findTermByName, sameName, type Term } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { sameProperty } from '#shared/operations/edit-term.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { Refusal } from '#shared/operations/problem.ts'
import { editing, TERM_KINDS, type TermKind, termsOf } from '#shared/operations/tracker/term-kinds.ts'

type Values = Term & Record<string, unknown>

/** A term as its form holds it, with the term as it was when the form opened (sync rule 7). */
export type TermCopy = Values & { base: Values }

function changesIn(kind: TermKind, copy: TermCopy) {
  const keys = TERM_KINDS[kind].editable.filter((key) => !sameProperty(copy[key], copy.base[key]))
  return keys.map((key) => [key, { base: copy.base[key] ?? null, value: copy[key] ?? null }] as const)
}

/** What saves a form, or nothing if it changes nothing. Saving a term that was deleted meanwhile restores it. */
export function savingTerm(tracker: Tracker, kind: TermKind, typed: TermCopy): Intent | undefined {
  const copy = { ...typed, name: typed.name === typed.base.name ? typed.name : typed.name.trim() }
  const { base, ...values } = copy
  const current = findTerm<Term>(termsOf(tracker, kind), copy.id)
  if (!current || !sameName(copy.name, base.name)) requireFreeName(tracker, kind, copy)
  if (!current) return { name: `${kind}.create`, trackerId: tracker.id, args: values } as Intent

  const changes = changesIn(kind, current.deleted ? { ...copy, base: { ...base, deleted: true } } : copy)
  if (changes.length === 0) return undefined
  const args = { id: copy.id, ...Object.fromEntries(changes) }
  return { name: `${kind}.edit`, trackerId: tracker.id, args } as Intent
}

/** The operation would take a second term of one name for the first, and drop the rest of what was typed. */
function requireFreeName(tracker: Tracker, kind: TermKind, term: Values) {
  const twin = findNamesake(tracker, kind, term)
  if (twin) throw new Error(`There is already a ${kind} called “${twin.name}”.`)
}

function findNamesake(tracker: Tracker, kind: TermKind, { id, name, fieldId }: Values) {
  const others = (termsOf(tracker, kind) as Values[]).filter(
    (other) => other.id !== id && other.fieldId === fieldId,
  )
  return findTermByName(others, name)
}

/** The values that someone else has set since the form opened, and that cannot be merged with the form's. */
export function clashesOf(tracker: Tracker, kind: TermKind, copy: TermCopy): Record<string, unknown> {
  const current = findTerm(termsOf(tracker, kind) as Values[], copy.id)
  const clashing = changesIn(kind, copy).filter(([key, change]) => {
    try {
      editing(kind).apply(tracker, { id: copy.id, [key]: change })
      return false
    } catch (error) {
      return error instanceof Refusal && error.code === 'changed'
    }
  })
  return Object.fromEntries(clashing.map(([key]) => [key, current?.[key]]))
}

export const deletingTerm = (trackerId: string, kind: Exclude<TermKind, 'status'>, id: string): Intent => ({
  name: `${kind}.edit`,
  trackerId,
  args: { id, deleted: { base: null, value: true } },
})

/** What brings a deleted term back, and the name that it then has: its own, unless another term has taken that. */
export function restoringTerm(tracker: Tracker, kind: TermKind, term: Term) {
  let { name } = term
  for (let tries = 1; findNamesake(tracker, kind, { ...term, name }); tries++) {
    const suffix = tries === 1 ? ' (restored)' : ` (restored ${tries})`
    name = term.name.slice(0, LIMITS.nameChars - suffix.length) + suffix
  }
  const trackerId = tracker.id
  const edit = (changes: object) =>
    ({ name: `${kind}.edit`, trackerId, args: { id: term.id, ...changes } }) as Intent
  const renaming = name === term.name ? undefined : { name: { base: term.name, value: name } }
  const intents: Intent[] =
    kind === 'status'
      ? [
          ...(renaming ? [edit(renaming)] : []),
          { name: 'status.restore', trackerId, args: { statusId: term.id } },
        ]
      : [edit({ ...renaming, deleted: { base: true, value: null } })]
  return { name, intents }
}
