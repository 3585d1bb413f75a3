import * as z from 'zod/mini'
import { fold } from '../text/fold.ts'
import { idSchema, nameSchema } from './fields.ts'

/** A copy of a term brings its former names, since saved filters may hold them. */
export const termShape = { id: idSchema, name: nameSchema, formerNames: z.optional(z.array(nameSchema)) }
export const deletableShape = { ...termShape, deleted: z.optional(z.boolean()) }

/**
 * A named item of a tracker's settings, such as a status or a label. One that was deleted or replaced stays in its
 * list, because issues and operations that are still on other devices refer to it.
 */
export type Term = {
  id: string
  name: string
  deleted?: boolean
  replacedBy?: string
  formerNames?: string[]
}

export const isLive = (term: Term) => !term.replacedBy && !term.deleted

/** The terms that can be chosen. */
export const liveTerms = <T extends Term>(terms: readonly T[]) => terms.filter(isLive)

/** The term that an id stands for today, even if it is deleted. */
export function findTerm<T extends Term>(terms: readonly T[], id: string): T | undefined {
  const term = terms.find((candidate) => candidate.id === id)
  return term?.replacedBy ? findTerm(terms, term.replacedBy) : term
}

/** What an issue shows for the ids that it holds: each term once, and none that is deleted. */
export const shownTerms = <T extends Term>(terms: readonly T[], ids: readonly (string | null)[]): T[] =>
  liveTerms([...new Set(ids.flatMap((id) => (id && findTerm(terms, id)) || []))])

/** Names with the same key are one name. */
export const nameKey = (name: string) => fold(name.trim())

export const sameName = (a: string, b: string) => nameKey(a) === nameKey(b)

export const findTermByName = <T extends Term>(terms: readonly T[], name: string): T | undefined =>
  terms.find((term) => isLive(term) && sameName(term.name, name))

/** The live terms whose name passes. If there is none, those whose former name does, so that a saved filter outlasts a rename. */
export function termsCalled<T extends Term>(terms: readonly T[], passes: (name: string) => boolean): T[] {
  const live = liveTerms(terms)
  const current = live.filter(({ name }) => passes(name))
  return current.length > 0 ? current : live.filter(({ formerNames }) => formerNames?.some(passes))
}
