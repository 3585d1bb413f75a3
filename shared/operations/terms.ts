import { findTerm, isLive, sameName, type Term } from '../model/term.ts'
import { missing } from './problem.ts'

/** Whether two terms of one name are the same thing. */
export type Twins<T> = (a: T, b: T) => boolean

export const findTwin = <T extends Term>(terms: readonly T[], term: T, areTwins: Twins<T> = () => true) =>
  isLive(term)
    ? terms.find(
        (other) =>
          other.id !== term.id && isLive(other) && sameName(other.name, term.name) && areTwins(other, term),
      )
    : undefined

/** Two people who make the same term get one: the later id stands for the earlier (sync rule 7). */
export function addTerm<T extends Term>(terms: T[], term: T, areTwins?: Twins<T>): T[] {
  if (terms.some(({ id }) => id === term.id)) return terms
  const twin = findTwin(terms, term, areTwins)
  return [...terms, twin ? { ...term, replacedBy: twin.id } : term]
}

/** The term that an operation names, or its successor. */
export function requireTerm<T extends Term>(terms: readonly T[], id: string, what: string): T {
  const term = findTerm(terms, id)
  if (!term) throw missing(what)
  return term
}

/** Follows replacements, and leaves an id that it does not know as it is. */
export const currentTermId = (terms: readonly Term[], id: string) => findTerm(terms, id)?.id ?? id
