import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import { v4 } from 'uuid'

export type Random = ReturnType<typeof createRandom>

/** The only source of chance in a run, so that a seed replays it. */
export function createRandom(seed: number) {
  const generator = xoroshiro128plus(seed)
  generator.jump()
  const below = (limit: number) => uniformInt(generator, 0, limit - 1)
  return {
    below,
    chance: (percent: number) => below(100) < percent,
    pick: <T>(items: readonly T[]) => (items.length > 0 ? items[below(items.length)] : undefined),
    id: () => v4({ random: Uint8Array.from({ length: 16 }, () => below(256)) }),
    /** One of the table's keys, in proportion to its weight. */
    weighted<Key extends string>(table: Record<Key, { weight: number }>): Key {
      const keys = Object.keys(table) as Key[]
      let lot = below(keys.reduce((sum, key) => sum + table[key].weight, 0))
      return keys.find((key) => {
        lot -= table[key].weight
        return lot < 0
      }) as Key
    },
  }
}
