import type { Issue } from '../model/issue.ts'
import { matchHeld } from './match-held.ts'
import type { ImportData, SourceIssue } from './neutral.ts'

/** What the tracker already holds, by id. An erased issue keeps its number and takes no more comments. */
export type HeldIssues = ReadonlyMap<string, ReturnType<typeof heldIssue>[1]>

export const heldIssue = ({
  id,
  number,
  title,
  createdAt,
  source,
  comments,
  attachments,
  history,
  purged,
}: Issue) =>
  [
    id,
    {
      number,
      title,
      createdAt,
      source,
      commentIds: comments.map((comment) => comment.id),
      fileIds: attachments?.map((file) => file.id),
      oldestChangeId: history[0]?.operationId,
      purged: purged === true,
    },
  ] as const

export type PlacedIssue = { issue: SourceIssue; id: string; number: number; isNew: boolean }

/**
 * Gives each issue its id and number, newest first. Of those that want one number, the tracker's own keeps it,
 * then the main project's, then the oldest. The others go above the highest number of all (sync rule 2).
 */
export function placeIssues(
  data: ImportData,
  trackerId: string,
  held: HeldIssues,
  idOf = matchHeld(data, trackerId, held),
): PlacedIssue[] {
  const taken = new Set(Array.from(held.values(), ({ number }) => number))
  let highest = [...taken, ...data.issues.map(({ number }) => number)].reduce((a, b) => Math.max(a, b), 0)

  const isGuest = (issue: SourceIssue) => Number(issue.project !== data.project)
  return data.issues
    .toSorted((a, b) => isGuest(a) - isGuest(b) || oldestFirst(a, b))
    .map((issue) => {
      const id = idOf(issue.key) as string
      const number = held.get(id)?.number ?? (taken.has(issue.number) ? ++highest : issue.number)
      taken.add(number)
      return { issue, id, number, isNew: !held.has(id) }
    })
    .sort((a, b) => oldestFirst(b.issue, a.issue))
}

const oldestFirst = (a: SourceIssue, b: SourceIssue) =>
  (a.createdAt ?? 0) - (b.createdAt ?? 0) || a.number - b.number || (a.key < b.key ? -1 : 1)
