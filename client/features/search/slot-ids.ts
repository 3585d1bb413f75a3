import type { IdTest } from '#shared/query/query-context.ts'

/** A small set is the quickest to ask, but a large one takes long to fill, and would be filled on every key. */
const LARGEST_SET = 3000

/** Turns the worker's slots back into issue ids. */
export class SlotIds {
  readonly #ids: string[] = []
  readonly #slots = new Map<string, number>()

  append(ids: string[]) {
    for (const id of ids) this.#slots.set(id, this.#ids.push(id) - 1)
  }

  at(slots: Uint32Array): IdTest {
    if (slots.length <= LARGEST_SET) return new Set(Array.from(slots, (slot) => this.#ids[slot] ?? ''))
    const flags = new Uint8Array(this.#ids.length)
    for (const slot of slots) flags[slot] = 1
    return { has: (id) => flags[this.#slots.get(id) ?? -1] === 1 }
  }
}
