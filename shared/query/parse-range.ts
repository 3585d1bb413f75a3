import type { Period, Range } from './query.ts'

const TODAY = /^@today(?:([+-]\d{1,5})([dwmy]?))?$/
const CALENDAR = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:t(\d\d):(\d\d)(?::(\d\d))?(z|[+-]\d\d:\d\d)?)?)?)?$/

/** Reads `A`, `>A`, `>=A`, `<A`, `<=A` and `A..B`, where one end may be `*` or missing. */
export function parseRange<T>(text: string, parseValue: (text: string) => T | null): Range<T> | null {
  const bound = (part: string, inclusive = true) => {
    const value = parseValue(part)
    return value === null ? null : { value, inclusive }
  }
  const [, sign, equals, rest = ''] = /^([<>])(=?)(.*)$/.exec(text) ?? []
  if (sign) {
    const only = bound(rest, equals === '=')
    return only && (sign === '>' ? { from: only } : { to: only })
  }
  const [first = '', last = first, ...more] = text.split('..')
  const [from, to] = [first, last].map((part) => (part === '' || part === '*' ? undefined : bound(part)))
  return from === null || to === null || more.length > 0 || !(from || to) ? null : { from, to }
}

export const parseNumber = (text: string) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : null)

export const parsePeriod = (text: string) => parseToday(text) ?? parseCalendar(text)

function parseToday(text: string): Period | null {
  const match = TODAY.exec(text)
  if (!match) return null
  const amount = Number(match[1] ?? 0)
  const unit = match[2]
  if (unit === 'm' || unit === 'y')
    return { type: 'today', days: 0, months: unit === 'y' ? 12 * amount : amount }
  return { type: 'today', days: unit === 'w' ? 7 * amount : amount, months: 0 }
}

/** A year, a month, a day, a minute or a second: it lasts until the next of its kind. */
function parseCalendar(text: string): Period | null {
  const match = CALENDAR.exec(text)
  if (!match) return null
  const parts = match.slice(1, 7).filter(Boolean).map(Number)
  const zone = match[7]
  const start = utc(parts)
  // February 30 rolls over into March, and so reads differently.
  if (!new Date(start).toISOString().startsWith(text.toUpperCase().replace(/(?<=T.*)[Z+-].*/, '')))
    return null
  const end = utc(parts.map((part, index) => (index === parts.length - 1 ? part + 1 : part)))
  const shift = zone ? Date.parse(`1970-01-01T00:00${zone.toUpperCase()}`) : 0
  return Number.isNaN(shift)
    ? null
    : { type: 'calendar', start: start + shift, end: end + shift, zoned: !!zone }
}

const utc = ([year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0]: number[]) =>
  Date.UTC(year, month - 1, day, hour, minute, second)
