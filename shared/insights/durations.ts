import { writeDay } from './days.ts'
import type { NamedBar, Sample } from './sample.ts'
import { tally } from './tally.ts'
import { daysToClose } from './time-to-close.ts'

/** Each reaches from its day to the next one's. */
type Band = { name: string; from: number }

const LONGER: Band[] = [
  { name: '1–4 weeks', from: 7 },
  { name: '1–3 months', from: 30 },
  { name: '3–12 months', from: 90 },
  { name: 'Over a year', from: 365 },
]
const AGES = [{ name: 'Today', from: 0 }, { name: '1–6 days', from: 1 }, ...LONGER]
const TIMES_TO_CLOSE = [{ name: 'Under a day', from: 0 }, { name: '1–6 days', from: 1 }, ...LONGER]

const bandOf = (bands: Band[], days: number) => bands.findLast(({ from }) => from <= Math.max(0, days))

/** Open issues by the calendar days since they were opened. */
export function ages({ open, today, dayOf, bar }: Sample): NamedBar[] {
  const countIn = tally(open, ({ createdAt }) => bandOf(AGES, today - dayOf(createdAt)))
  return AGES.map((band, index) => {
    const next = AGES[index + 1]
    const earliest = next ? writeDay(today - next.from + 1) : '*'
    const latest = index > 0 ? writeDay(today - band.from) : '*'
    return { name: band.name, ...bar(countIn(band), `is:open created:${earliest}..${latest}`) }
  })
}

export function timesToClose({ closed, bar }: Sample): NamedBar[] {
  const countIn = tally(closed, (issue) => bandOf(TIMES_TO_CLOSE, daysToClose(issue)))
  return TIMES_TO_CLOSE.map((band, index) => {
    const next = TIMES_TO_CLOSE[index + 1]
    const range = `${band.from}..${next ? next.from - 1 : '*'}`
    return { name: band.name, ...bar(countIn(band), `is:closed days-to-close:${range}`) }
  })
}
