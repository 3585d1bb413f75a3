import { findTerm, isLive, nameKey, type Term } from '../model/term.ts'
import { missing } from './problem.ts'

/** Whether two terms of one name are the same thing. */
export type Twins<T> = (a: T, b: T) => boolean

/** Each new term is compared with all the others, and folding every name again would stall a large import. */
const nameKeys = new WeakMap<Term, string>()

function keyOf(term: Term) {
  let key = nameKeys.get(term)
  if (key === undefined) {
    key = nameKey(term.name)
    nameKeys.set(term, key)
  }
  return key
}

export function findTwin<T extends Term>(terms: readonly T[], term: T, areTwins: Twins<T> = () => true) {
  if (!isLive(term)) return undefined
  const key = nameKey(term.name)
  return terms.find(
    (other) => keyOf(other) === key && other.id !== term.id && isLive(other) && areTwins(other, term),
  )
}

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
