import { fold } from '../text/fold.ts'
import { UNTITLED } from './fit-issues.ts'

/** An id that more issues share is no id, and comparing them all would take quadratic time. */
export const MOST_RIVALS = 10

type Seen = { title: string; createdAt?: number }

const MINUTE = 60_000
const QUARTER_HOUR = 15 * MINUTE
const HOUR = 60 * MINUTE
const WIDEST_ZONE_GAP = 26 * HOUR

/** What stays of a text when its file is saved again. Signs stay too, since C++ is not C#. */
export const gistOf = (text: string) =>
  fold(text)
    .replace(/[^\p{L}\p{N}+#<>=]+/gu, ' ')
    .trim() || text.trim()

/**
 * Whether two issues with one id are one issue. Other sites and other sheets use the same ids, so the title or
 * the time of creation must agree too. In doubt they differ: a duplicate can be deleted, and a loss goes unseen.
 */
export function isSameIssue(a: Seen, b: Seen, isRowNumber: boolean): boolean {
  const titlesAgree = () =>
    a.title !== '' && a.title !== UNTITLED && differByTypo(gistOf(a.title), gistOf(b.title))
  if (a.createdAt === undefined || b.createdAt === undefined) return titlesAgree()

  // A spreadsheet drops seconds, and an export is in the zone of whoever made it.
  const [one, other] = [toMinute(a.createdAt), toMinute(b.createdAt)]
  const gap = Math.abs(one - other)
  if (gap > WIDEST_ZONE_GAP) return false
  // A day without a time is read as a full hour, and two sheets can begin on one day.
  const timesAgree =
    gap === 0 ? !isRowNumber || one % HOUR !== 0 : gap % QUARTER_HOUR === 0 && one % QUARTER_HOUR !== 0
  return timesAgree || titlesAgree()
}

const toMinute = (time: number) => Math.floor(time / MINUTE) * MINUTE

/** At most one slip in one longer word. “Plan A” and “Plan B” differ by more, as do “Step 10” and “Step 11”. */
function differByTypo(a: string, b: string): boolean {
  if (a === b) return true
  const [these, those] = [a.split(' '), b.split(' ')]
  const changed = these.flatMap((word, index) => (word === those[index] ? [] : [[word, those[index] ?? '']]))
  const [one = '', other = ''] = changed[0] ?? []
  if (these.length !== those.length || these.length < 2 || changed.length > 1) return false
  if (![one, other].every((word) => /^\p{LC}{4,}$/u.test(word))) return false

  let at = 0
  while (one[at] === other[at]) at++
  const [x, y] = [one.slice(at), other.slice(at)]
  const swapped = x.charAt(1) + x.charAt(0) + x.slice(2)
  return x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1) || swapped === y
}
