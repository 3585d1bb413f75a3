import { dayAt } from '../../model/day.ts'
import type { DateOrder } from '../options.ts'
import { readCalendarWord, withMonthInDigits } from './calendar-words.ts'

/** `day` is the one that was written, whatever the zone. */
export type Moment = { time: number; day: string }

const HOUR = 3_600_000
const DAY = 24 * HOUR
/** Spreadsheets count days from the end of 1899. */
const SERIAL_OF_1970 = 25_569
const LONGEST = 100
/** The time given to a day that has none. At 10:00 UTC it is the same day from Hawaii to New Zealand. */
const WITHIN_DAY = 10 * HOUR

const ZONES: Record<string, number> = {
  ...{
    z: 0,
    utc: 0,
    gmt: 0,
    bst: 1,
    cet: 1,
    cest: 2,
    eet: 2,
    eest: 3,
    msk: 3,
    jst: 9,
    kst: 9,
    aest: 10,
    aedt: 11,
  },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
}
const ZONE = String.raw`(?:(${Object.keys(ZONES).join('|')})(?![a-z]))?\s*(?:([+-])(\d\d?):?(\d\d)?(?![\d/.-]))?`
const CLOCK = new RegExp(String.raw`t?(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*${ZONE}`)
const ONLY_ZONE = new RegExp(`^${ZONE}$`)
const LIKE_A_ZONE = /^[a-z]{1,4}t$|\btime$|^(gmt|utc)|^[a-z]+\/[a-z_/]+$/
const BRACKETS = /\(([^)]*)\)/
const HALF_OF_DAY = /(?<![a-z])(?:(a\.? ?m\b\.?|vorm\.|午前|上午|오전)|p\.? ?m\b\.?|nachm\.|午後|下午|오후)/

/** Reads a date as tools and spreadsheets spell it. A time without a zone is UTC, so that it is the same everywhere. */
export function readDate(text: string, order: DateOrder): Moment | undefined {
  if (text.length > LONGEST) return undefined
  const whole = text.normalize('NFKC').toLowerCase().replaceAll('−', '-')
  const plain = withMonthInDigits(whole.replace(BRACKETS, ' ').trim())
  if (/^\d{5}([.,]\d+)?$/.test(plain)) {
    const days = Number(plain.replace(',', '.')) - SERIAL_OF_1970
    return at(Math.round((days * DAY) / 1000) * 1000 + (Number.isInteger(days) ? WITHIN_DAY : 0))
  }
  if (/^1\d{9}(\d{3})?$/.test(plain)) return at(Number(plain.padEnd(13, '0')))

  const half = HALF_OF_DAY.exec(plain)
  const rest = plain.replace(HALF_OF_DAY, ' ')
  const [written, hour = '0', minute = '0', second = '0', ...zone] = CLOCK.exec(rest) ?? []
  const midnight = readDay(rest.replace(CLOCK, ' '), order)
  const seconds = Number(second.replace(',', '.'))
  if (midnight === undefined || Number(hour) > 24 || Number(minute) > 59 || seconds >= 61) return undefined
  if (!written) return at(midnight + WITHIN_DAY)

  const clock = half ? (Number(hour) % 12) + (half[1] ? 0 : 12) : Number(hour)
  // `Date.toString` follows an offset with its name, which adds nothing.
  const offset = zone.some(Boolean) ? offsetOf(zone) : offsetInBrackets(whole)
  if (offset === undefined) return undefined
  return at(
    Math.round(midnight + (clock - offset) * HOUR + Number(minute) * 60_000 + seconds * 1000),
    midnight,
  )
}

const offsetOf = ([name = 'z', sign, hours = '0', minutes = '0']: string[]) =>
  (ZONES[name] ?? 0) + (sign === '-' ? -1 : 1) * (Number(hours) + Number(minutes) / 60)

/** Brackets can also hold a weekday or a remark. A zone that is not known gives undefined. */
function offsetInBrackets(text: string): number | undefined {
  const inside = BRACKETS.exec(text)?.[1]?.trim()
  if (!inside) return 0
  const zone = ONLY_ZONE.exec(inside)
  if (zone) return offsetOf(zone.slice(1))
  return LIKE_A_ZONE.test(inside) && readCalendarWord(inside) === undefined ? undefined : 0
}

const at = (time: number, written = time) =>
  time >= 0 && time < Date.UTC(9999, 11, 31) ? { time, day: dayAt(written) } : undefined

function readDay(text: string, order: DateOrder): number | undefined {
  const numbers: string[] = text.replace(/^(\d{4})(\d\d)(\d\d)\s*$/, '$1-$2-$3').match(/\d+/g) ?? []
  const words = (text.match(/\p{L}+/gu) ?? []).map(readCalendarWord)
  if (words.includes(undefined)) return undefined

  const [a = '', b = '', c = ''] = numbers
  // “mar.” is also a weekday, which comes before the month.
  const named = words.findLast(Boolean)
  if (numbers.length === 2 && named) return a.length === 4 ? utc(a, named, b) : utc(b, named, a)
  if (numbers.length !== 3) return undefined
  if (a.length === 4 || /[年년]/.test(text)) return utc(a, Number(b), c)
  if (/[月월]/.test(text)) return utc(c, Number(b), a)
  if (order === 'ymd') return c.length <= 2 ? utc(a, Number(b), c) : undefined
  return order === 'dmy' ? utc(c, Number(b), a) : utc(c, Number(a), b)
}

function utc(year: string, month: number, day: string): number | undefined {
  if (year.length !== 2 && year.length !== 4) return undefined
  const century = year.length === 4 ? 0 : Number(year) < 70 ? 2000 : 1900
  const date = new Date(Date.UTC(century + Number(year), month - 1, Number(day)))
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(day)
  return isReal && century + Number(year) >= 1970 ? date.getTime() : undefined
}

/** Whether it is a date in any order. */
export const isDate = (text: string) =>
  Boolean(readDate(text, 'dmy') ?? readDate(text, 'mdy') ?? readDate(text, 'ymd'))
