import { mentionsIn } from '../text/mentions.ts'
import { continuesEdit, type HistoryEntry, isCustom } from './history.ts'
import type { Comment, Issue } from './issue.ts'
import { isNameOnly, type PersonId } from './person.ts'

/** Something that a person did on an issue. */
export type Deed = { by: PersonId; at: number } & (
  | { type: 'opened' }
  | { type: 'commented'; comment: Comment }
  | { type: 'changed'; entry: HistoryEntry }
)

export type News = {
  /** It only grows, unlike a time: work done offline can arrive long after later work has been read. */
  count: number
  /**
   * Which of the newest deeds, counted from 1, are only further places of one edit. They stay in `count`, because
   * the first release counts them and shares its read marks with this one.
   */
  continued?: number[]
  by: PersonId
  at: number
  /** The newest deed: a field's name, the type of a history entry, or one of the words that `nameDeed` gives. */
  did: string
  /** The new value, where the deed set a field other than the title. */
  to?: string
  /** The last word is someone else's: the handles that it mentions. */
  unanswered?: string[]
}

/** What people other than the reader have done on an issue, oldest first. An import is nobody's doing. */
export function deedsOfOthers(issue: Issue, reader: PersonId): Deed[] {
  const deeds: Deed[] = [
    ...(issue.source ? [] : [{ type: 'opened' as const, by: issue.author, at: issue.createdAt }]),
    ...issue.comments
      .filter(({ imported }) => !imported)
      .map((comment) => ({ type: 'commented' as const, comment, by: comment.author, at: comment.createdAt })),
    // Entries about a comment are left out, since a purge takes them away and would lower the count.
    ...issue.history
      .filter((entry) => !('commentId' in entry && entry.commentId) && !isNameOnly(entry.by))
      .map((entry) => ({ type: 'changed' as const, entry, by: entry.by, at: entry.at })),
  ]
  return deeds.filter(({ by }) => by !== reader).sort((a, b) => a.at - b.at)
}

/** Keeps a summary small. Past it, the number of unread deeds is only too high. */
const CONTINUED_KEPT = 200

const continuesDeed = (deed: Deed, previous: Deed | undefined) =>
  deed.type === 'changed' && previous?.type === 'changed' && continuesEdit(deed.entry, previous.entry)

export function newsFor(issue: Issue, reader: PersonId): News | undefined {
  const deeds = deedsOfOthers(issue, reader)
  const newest = deeds.at(-1)
  if (!newest) return undefined

  const lastWord = issue.comments.findLast(({ deletedAt }) => !deletedAt) ?? {
    ...issue,
    imported: !!issue.source,
  }
  const isUnanswered = lastWord.author !== reader && !lastWord.imported
  const continued = deeds
    .flatMap((deed, index) => (continuesDeed(deed, deeds[index - 1]) ? index + 1 : []))
    .slice(-CONTINUED_KEPT)
  return {
    count: deeds.length,
    ...(continued.length > 0 && { continued }),
    by: newest.by,
    at: newest.at,
    ...nameDeed(newest, issue, reader),
    ...(isUnanswered && { unanswered: mentionsIn(lastWord.body) }),
  }
}

function nameDeed(deed: Deed, issue: Issue, reader: PersonId): Pick<News, 'did' | 'to'> {
  if (deed.type === 'opened') return { did: issue.report ? 'reported' : 'opened' }
  if (deed.type === 'commented') return { did: deed.comment.reporter === 'from' ? 'answered' : 'commented' }
  const { entry } = deed
  if (entry.type === 'assigned' && entry.added.includes(reader)) return { did: 'assigned-reader' }
  if (entry.type === 'assigned' && entry.removed.includes(reader)) return { did: 'unassigned-reader' }
  if (entry.type !== 'changed') return { did: entry.type }
  return {
    did: entry.field,
    ...(entry.field !== 'title' && !isCustom(entry.field) && entry.to !== null && { to: entry.to }),
  }
}
