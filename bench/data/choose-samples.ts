import type { DataIssue, Dataset } from './dataset.ts'

/** Choices are made among the newest issues, which every size has. */
const NEWEST = 200

function byFrequency(values: string[]): string[] {
  const counts = new Map<string, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1]).map(([value]) => value)
}

/** Words of five letters or more, the commonest first. */
export const commonWords = (data: Dataset, textOf: (issue: DataIssue) => string) =>
  byFrequency(data.slice(0, NEWEST).flatMap((issue) => textOf(issue).match(/\b[a-z]{5,12}\b/g) ?? []))

/** The commonest label that needs no quotes in a query, in lower case. */
export const commonLabel = (data: Dataset) =>
  byFrequency(data.slice(0, NEWEST).flatMap(({ labels }) => labels))
    .find((label) => /^[a-z][\w-]{3,}$/i.test(label))
    ?.toLowerCase()

/** The one that rows edit. Its history grows from run to run, so it is never opened as a typical one. */
export function editedIssue(data: Dataset): DataIssue {
  const issue = data.find(({ open }) => !open)
  if (!issue) throw new Error('The data has no closed issue to edit.')
  return issue
}

/** Those whose discussions are nearest the median length. */
export function typicalIssues(data: Dataset, count: number): Dataset {
  const length = ({ body, comments }: DataIssue) =>
    comments.reduce((sum, comment) => sum + comment.body.length, body.length)
  const edited = editedIssue(data)
  const sorted = data
    .slice(0, NEWEST)
    .filter((issue) => issue !== edited)
    .sort((a, b) => length(a) - length(b))
  const first = Math.max(0, Math.floor((sorted.length - count) / 2))
  return sorted.slice(first, first + count)
}
