import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'

/** Gives whole numbers from 0 up to, but not including, a limit: the same ones in every run. */
export function seededRandom() {
  const generator = xoroshiro128plus(1)
  return (limit: number) => uniformInt(generator, 0, limit - 1)
}
