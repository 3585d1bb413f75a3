import { withCommas } from '#shared/with-commas.ts'

/** "1,362", or with a noun "1,362 issues". */
export const formatCount = (count: number, noun?: string) =>
  noun ? `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}` : withCommas(count)
