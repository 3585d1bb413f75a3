import { isNameOnly, type PersonId } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'

const known = new WeakMap<readonly Summary[], PersonId[]>()

/** The people with no account who appear on these issues, assignees first. */
export function namedPeople(summaries: readonly Summary[]): PersonId[] {
  const named = known.get(summaries) ?? collect(summaries)
  known.set(summaries, named)
  return named
}

function collect(summaries: readonly Summary[]) {
  const people = new Set<PersonId>()
  for (const { assignees } of summaries) for (const person of assignees) people.add(person)
  for (const { author, commenters } of summaries) {
    people.add(author)
    for (const person of commenters) people.add(person)
  }
  return [...people].filter(isNameOnly)
}
