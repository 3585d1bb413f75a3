const digits = new Intl.NumberFormat('en')

/** "1,362", or with a noun "1,362 issues". */
export const formatCount = (count: number, noun?: string) =>
  noun ? `${digits.format(count)} ${noun}${count === 1 ? '' : 's'}` : digits.format(count)
