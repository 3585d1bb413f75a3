import type { Summary } from '#shared/model/summary.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed, type Tracker } from '#shared/model/tracker.ts'
import { fold } from '#shared/text/fold.ts'

type Source = { tracker: Tracker; summaries: readonly Summary[] }
type FoundIssue = { tracker: Tracker; issue: Summary; score: number }

/** Each outweighs all those below it together. */
const WORTH = {
  number: 128,
  wholeTitle: 64,
  wholeWords: 32,
  wordStarts: 16,
  phrase: 8,
  here: 4,
  open: 2,
  titleStart: 1,
}

const [INSIDE, START, WHOLE] = [0, 1, 2]

const foldedTitles = new WeakMap<readonly Summary[], string[]>()

/** The number that a search such as `#12` or `12` names. */
export const numberIn = (search: string) => Number(/^#?(\d+)$/.exec(search.trim())?.[1]) || undefined

/** The best few issues by number or by the words of their titles, in one pass. Ties go to the last one updated. */
export function findIssues(sources: readonly Source[], search: string, limit: number, hereId?: string) {
  const number = numberIn(search)
  const words = fold(search).split(/\s+/).filter(Boolean)
  const phrase = words.join(' ')
  const best: FoundIssue[] = []
  if (words.length === 0) return best

  for (const { tracker, summaries } of sources) {
    const titles = foldedTitles.get(summaries) ?? summaries.map(({ title }) => fold(title))
    foldedTitles.set(summaries, titles)
    const closedIds = tracker.statuses.flatMap(({ id }) =>
      isClosed(findTerm(tracker.statuses, id)) ? id : [],
    )
    const here = tracker.id === hereId ? WORTH.here : 0

    summaries.forEach((issue, index) => {
      const match =
        number && issue.number === number ? WORTH.number : scoreTitle(titles[index] ?? '', words, phrase)
      if (match === undefined || issue.deletedAt !== null) return
      const score = match + here + (closedIds.includes(issue.statusId) ? 0 : WORTH.open)
      const place =
        best.findLastIndex((other) => (other.score - score || other.issue.updatedAt - issue.updatedAt) >= 0) +
        1
      if (place >= limit) return
      best.splice(place, 0, { tracker, issue, score })
      best.length = Math.min(best.length, limit)
    })
  }
  return best
}

function scoreTitle(title: string, words: string[], phrase: string): number | undefined {
  for (const word of words) if (!title.includes(word)) return undefined
  const at = title.indexOf(phrase)
  const fit = words.reduce((worst, word) => Math.min(worst, fitOf(title, word)), WHOLE)
  return (
    (title === phrase ? WORTH.wholeTitle : 0) +
    (fit >= WHOLE ? WORTH.wholeWords : 0) +
    (fit >= START ? WORTH.wordStarts : 0) +
    (at >= 0 ? WORTH.phrase : 0) +
    (at === 0 ? WORTH.titleStart : 0)
  )
}

const IN_WORD = /[\p{L}\p{N}]/u

/** The best way in which a title holds a word. */
function fitOf(title: string, word: string): number {
  let fit = INSIDE
  for (let at = title.indexOf(word); at >= 0; at = title.indexOf(word, at + 1)) {
    if (IN_WORD.test(title.charAt(at - 1))) continue
    if (!IN_WORD.test(title.charAt(at + word.length))) return WHOLE
    fit = START
  }
  return fit
}
