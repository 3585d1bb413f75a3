import { seededRandom } from './seeded-random.ts'
import type { SourceIssue } from './source-issue.ts'

const NEWEST_AT = Date.UTC(2025, 0, 1)
const APART_MS = 10 * 60_000

export type DataIssue = SourceIssue & { number: number; createdAt: number }

/** Issues, newest first. */
export type Dataset = DataIssue[]

/**
 * Shuffles the sources and repeats them to size. A small dataset is thus a fair sample of a large one, and is
 * its newest part, so that the same rows are on the first screen at every size.
 */
export function repeatToSize(sources: SourceIssue[], size: number): Dataset {
  const below = seededRandom()
  const shuffled = sources
    .map((issue) => ({ issue, place: below(2 ** 31) }))
    .sort((a, b) => a.place - b.place)
  return Array.from({ length: Math.ceil(size / sources.length) }, () => shuffled)
    .flat()
    .slice(0, size)
    .map(({ issue }, age) => ({ ...issue, number: size - age, createdAt: NEWEST_AT - age * APART_MS }))
}

/** All that a search reads, joined so that no word spans two parts. */
export const wholeText = ({ title, body, comments }: DataIssue) =>
  [title, body, ...comments.map((comment) => comment.body)].join('\0')
