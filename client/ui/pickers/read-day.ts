import { DAY_MS, dayAt } from '#shared/model/day.ts'

const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ')
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
const UNITS = ['days', 'weeks', 'months']

const begunBy = (word: string, names: string[], least = 3) =>
  word.length < least ? -1 : names.findIndex((name) => name.startsWith(word))

/** The day that a typed text means, as `2026-03-31`. `today` is its midnight in UTC. */
export function readDay(typed: string, today: number, isMonthFirst: boolean) {
  const text = typed.trim().toLowerCase()
  return readWeekday(text, today) ?? readSpan(text, today) ?? readDate(text, today, isMonthFirst)
}

/** The first one after today. */
function readWeekday(text: string, today: number) {
  const weekday = begunBy(text.replace(/^next\s+/, ''), WEEKDAYS, 2)
  if (weekday < 0) return undefined
  return dayAt(today + (((weekday - new Date(today).getUTCDay() + 6) % 7) + 1) * DAY_MS)
}

function readSpan(text: string, today: number) {
  const [, digits, word = ''] = /^(?:in\s+)?(\d{1,3}|a\s|next\s)\s*([a-z]+)$/.exec(text) ?? []
  const count = Number.isNaN(Number(digits)) ? 1 : Number(digits)
  const unit = UNITS[begunBy(word, UNITS, 1)]
  if (!unit) return undefined
  if (unit !== 'months') return dayAt(today + count * (unit === 'weeks' ? 7 : 1) * DAY_MS)
  const now = new Date(today)
  const inMonth = (months: number, day: number) =>
    Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + months, day)
  return dayAt(Math.min(inMonth(count, now.getUTCDate()), inMonth(count + 1, 0)))
}

/** With no year, it is the next such day. */
function readDate(text: string, today: number, isMonthFirst: boolean) {
  const parts = text
    .replace(/(\d)(st|nd|rd|th)\b/, '$1')
    .split(/[\s,./-]+/)
    .filter(Boolean)
  const isYearFirst = /^\d{4}$/.test(parts[0] ?? '')
  const year = isYearFirst ? parts.shift() : parts.splice(2, 1)[0]
  if (parts.length !== 2 || (year && !/^(\d\d){1,2}$/.test(year))) return undefined

  const named = parts.findIndex((part) => begunBy(part, MONTHS) >= 0)
  const [monthText = '', day] = (named < 0 ? isYearFirst || isMonthFirst : named === 0)
    ? parts
    : parts.reverse()
  const month = named < 0 ? Number(monthText) - 1 : begunBy(monthText, MONTHS)
  const thisYear = new Date(today).getUTCFullYear()
  const years = year ? [Number(year.padStart(4, '20'))] : [0, 1, 2, 3, 4].map((ahead) => thisYear + ahead)
  const date = years
    .filter((candidate) => candidate >= 1970)
    .map((candidate) => new Date(Date.UTC(candidate, month, Number(day))))
    .find(
      (date) => date.getUTCMonth() === month && date.getUTCDate() === Number(day) && (year || +date >= today),
    )
  return date && dayAt(+date)
}
