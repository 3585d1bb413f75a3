import type { Issue } from '#shared/model/issue.ts'
import { containsTerm, type SearchableText, searchableText } from '#shared/query/search-text.ts'
import type { TextTerm } from '#shared/query/text-terms.ts'

const REMEMBERED_SEARCHES = 32
const SLOTS_PER_STEP = 500

/** Whatever holds `narrow` also holds `wide`. */
const narrows = (narrow: TextTerm, wide: TextTerm) =>
  narrow.inBody === wide.inBody &&
  narrow.inComments === wide.inComments &&
  narrow.needle.includes(wide.needle)

/** The folded long text of a tracker's issues, each in a slot that it keeps for good. */
export class TextIndex {
  readonly #slots = new Map<string, number>()
  readonly #texts: (SearchableText | undefined)[] = []
  #remembered: { term: TextTerm; slots: Uint32Array }[] = []

  /** Returns the ids that were given a slot, in the slots' order. */
  put(issues: Issue[]): string[] {
    const newIds = issues.map(({ id }) => id).filter((id) => !this.#slots.has(id))
    for (const issue of issues) {
      const slot = this.#slots.get(issue.id) ?? this.#texts.length
      this.#slots.set(issue.id, slot)
      this.#texts[slot] = searchableText(issue)
    }
    this.#remembered = []
    return newIds
  }

  remove(id: string) {
    const slot = this.#slots.get(id)
    if (slot !== undefined) this.#texts[slot] = undefined
    this.#remembered = []
  }

  /**
   * The slots that hold the term. Pauses often, so that the caller can give it up. One more letter
   * scans only what matched before it.
   */
  *search(term: TextTerm): Generator<void, Uint32Array> {
    // If the text changes during a pause, the result goes to a list that has been discarded.
    const remembered = this.#remembered
    const wider = remembered.filter((earlier) => narrows(term, earlier.term))
    const same = wider.find((earlier) => earlier.term.key === term.key)
    if (same) return same.slots

    const candidates = wider.toSorted((a, b) => a.slots.length - b.slots.length)[0]?.slots
    const count = (candidates ?? this.#texts).length
    const found: number[] = []
    for (let index = 0; index < count; index++) {
      const slot = candidates?.[index] ?? index
      const text = this.#texts[slot]
      if (text && containsTerm(text, term)) found.push(slot)
      if (index % SLOTS_PER_STEP === SLOTS_PER_STEP - 1) yield
    }

    const slots = Uint32Array.from(found)
    if (remembered.push({ term, slots }) > REMEMBERED_SEARCHES) remembered.shift()
    return slots
  }
}
