import type { IdTest } from '#shared/query/query-context.ts'

/** The page's own slot for each issue. A row keeps it, and may outlive a worker, so it never changes. */
const pageSlots = new Map<string, number>()

function pageSlotOf(id: string) {
  return pageSlots.get(id) ?? pageSlots.set(id, pageSlots.size).size - 1
}

/** Turns one worker's slots into a test of issues. */
export class SlotIds {
  readonly #toPage: number[] = []

  append(ids: string[]) {
    for (const id of ids) this.#toPage.push(pageSlotOf(id))
  }

  at(slots: Uint32Array): IdTest {
    const flags = new Uint8Array(pageSlots.size)
    for (const slot of slots) flags[this.#toPage[slot] ?? -1] = 1
    return {
      has(id, row) {
        row.textSlot ??= pageSlots.get(id)
        return row.textSlot !== undefined && flags[row.textSlot] === 1
      },
    }
  }
}
