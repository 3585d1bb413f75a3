import { DATE_ORDERS, type DateOrder, type ImportQuestion } from '../options.ts'
import { readDate } from './read-date.ts'

export type WrittenDate = { text: string; place: string }

const IN_NUMBERS = /(?<![\d:./-])\d{1,2}([/.-]) ?\d{1,2}\1 ?(\d{4}|\d\d)(?!\d)/

export const needsOrder = (text: string) => IN_NUMBERS.test(text.normalize('NFKC'))

/**
 * The order in which all of the dates exist and, failing that, in which nothing changed before it was created.
 * `spans` are those pairs of dates. Year first is ordinary only in East Asia, and elsewhere a last resort.
 */
export function inferDateOrder(
  dates: WrittenDate[],
  spans: [string, string][],
  isEastAsian: boolean,
): { order?: DateOrder; question?: ImportQuestion } {
  const read = (text: string, order: DateOrder) => readDate(text, order)?.day
  const fits =
    (order: DateOrder) =>
    ({ text }: WrittenDate) =>
      read(text, order) !== undefined
  const all: DateOrder[] = ['dmy', 'mdy', 'ymd']
  const real = dates.filter((date) => all.some((order) => fits(order)(date)))
  if (real.length === 0) return {}

  let orders = all.filter((order) => real.every(fits(order)))
  if (orders.length === 0) {
    const [one, other] = all.map((order) => real.find((date) => !fits(order)(date))) as [
      WrittenDate,
      WrittenDate,
    ]
    const usable = all.filter((order) => order !== 'ymd' && real.some(fits(order)))
    const message = `The dates are in more than one order: “${one.text}” (${one.place}) and “${other.text}” (${other.place}). Those that do not fit the chosen order will be kept in the description.`
    return ask(usable.length > 1 ? usable : all, [one, other, ...real], message)
  }
  const narrow = (test: (order: DateOrder) => boolean) => {
    if (orders.some(test)) orders = orders.filter(test)
  }
  narrow((order) => order !== 'ymd' || isEastAsian)
  // Nobody who writes dots puts the month first.
  narrow((order) => order !== 'mdy' || real.some(({ text }) => IN_NUMBERS.exec(text)?.[1] !== '.'))
  // By days, since one of the two may have no time.
  narrow((order) => spans.every(([from, to]) => (read(from, order) ?? '') <= (read(to, order) ?? '9999')))

  const open = real.find(({ text }) => new Set(orders.map((order) => read(text, order))).size > 1)
  if (!open) return { order: orders[0] }
  return ask(
    orders,
    [open],
    `The date “${open.text}” (${open.place}) can be read in more than one way, and no other date tells which.`,
  )
}

/** Each answer's example is the first of the dates that it can read. */
function ask(orders: DateOrder[], dates: WrittenDate[], message: string) {
  const inWords = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' })
  const answers = orders.flatMap((value) => {
    const date = dates.find(({ text }) => readDate(text, value))
    const day = date && readDate(date.text, value)?.day
    return day ? { value, label: DATE_ORDERS[value], example: inWords.format(new Date(day)) } : []
  })
  return { order: answers[0]?.value, question: { option: 'dateOrder' as const, message, answers } }
}
