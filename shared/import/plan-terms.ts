import { liveTerms, type Term } from '../model/term.ts'
import { cleanText } from '../text/clean-text.ts'
import { fold } from '../text/fold.ts'
import { deriveId } from './derive-id.ts'

const keyOf = (name: string) => fold(cleanText(name).trim())

/** Finds the tracker's label or milestone for each one that is wanted, and lists those that it lacks. */
export function planTerms<T extends { name: string }>(scope: string, present: readonly Term[], wanted: T[]) {
  const ids = new Map(liveTerms(present).map(({ id, name }) => [keyOf(name), id]))
  const presentIds = new Set(present.map(({ id }) => id))
  // A term that an earlier import made is found by its derived id, even after it was renamed.
  const idOf = ({ name }: T) => ids.get(keyOf(name)) ?? deriveId(scope, keyOf(name))

  const missing: (T & { id: string })[] = []
  for (const term of wanted) {
    if (ids.has(keyOf(term.name))) continue
    const id = idOf(term)
    ids.set(keyOf(term.name), id)
    if (!presentIds.has(id)) missing.push({ ...term, id })
  }
  return { idOf, missing }
}
