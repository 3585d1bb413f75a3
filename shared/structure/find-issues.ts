import type { Summary } from '../model/summary.ts'
import { fold } from '../text/fold.ts'

export const FOUND_ISSUES = 30

/** The issue with the typed number, then the newest whose titles hold every typed word. None is in the trash. */
export function findIssues(summaries: readonly Summary[], search: string, without: ReadonlySet<string>) {
  const isOffered = ({ id, deletedAt }: Summary) => deletedAt === null && !without.has(id)
  const number = Number(/^#?(\d+)$/.exec(search.trim())?.[1])
  const words = fold(search)
    .split(/\s+/)
    .filter((word) => word && word !== '#')

  const found = number ? summaries.filter((summary) => summary.number === number && isOffered(summary)) : []
  for (const summary of summaries) {
    if (found.length >= FOUND_ISSUES) break
    const title = fold(summary.title)
    if (words.every((word) => title.includes(word)) && summary.number !== number && isOffered(summary)) {
      found.push(summary)
    }
  }
  return found
}
