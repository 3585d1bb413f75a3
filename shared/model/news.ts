import { mentionsIn } from '../text/mentions.ts'
import type { HistoryEntry } from './history.ts'
import type { Issue } from './issue.ts'
import type { PersonId } from './person.ts'

/** Something that a person did on an issue. */
export type Deed = { by: PersonId; at: number } & (
  | { type: 'opened' }
  | { type: 'commented'; commentId: string }
  | { type: 'changed'; entry: HistoryEntry }
)

export type News = {
  /** It only grows, unlike a time: work done offline can arrive long after later work has been read. */
  count: number
  by: PersonId
  at: number
  /** The newest deed: `opened`, `commented`, a field's name, or the type of a history entry. */
  did: string
  /** The last word is someone else's: the handles that it mentions. */
  unanswered?: string[]
}

/** What people other than the reader have done on an issue, oldest first. An import is nobody's doing. */
export function deedsOfOthers(issue: Issue, reader: PersonId): Deed[] {
  const deeds: Deed[] = [
    ...(issue.source ? [] : [{ type: 'opened' as const, by: issue.author, at: issue.createdAt }]),
    ...issue.comments
      .filter(({ imported }) => !imported)
      .map(({ id, author, createdAt }) => ({
        type: 'commented' as const,
        commentId: id,
        by: author,
        at: createdAt,
      })),
    // Entries about a comment are left out, since a purge takes them away and would lower the count.
    ...issue.history
      .filter((entry) => !('commentId' in entry && entry.commentId))
      .map((entry) => ({ type: 'changed' as const, entry, by: entry.by, at: entry.at })),
  ]
  return deeds.filter(({ by }) => by !== reader).sort((a, b) => a.at - b.at)
}

export function newsFor(issue: Issue, reader: PersonId): News | undefined {
  const deeds = deedsOfOthers(issue, reader)
  const newest = deeds.at(-1)
  if (!newest) return undefined

  const entry = newest.type === 'changed' ? newest.entry : undefined
  const did = entry?.type === 'changed' ? entry.field : (entry?.type ?? newest.type)
  const lastWord = issue.comments.findLast(({ deletedAt }) => !deletedAt) ?? {
    ...issue,
    imported: !!issue.source,
  }
  const isUnanswered = lastWord.author !== reader && !lastWord.imported
  return {
    count: deeds.length,
    by: newest.by,
    at: newest.at,
    did,
    ...(isUnanswered && { unanswered: mentionsIn(lastWord.body) }),
  }
}
