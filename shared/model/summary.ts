import { referencesIn } from '../markdown/references.ts'
import { mentionsIn } from '../text/mentions.ts'
import { type Issue, liveComments } from './issue.ts'
import { type News, newsFor } from './news.ts'
import type { PersonId } from './person.ts'

/** All that lists, filters and counts need of an issue. It holds no long text. */
export type Summary = Pick<
  Issue,
  | 'id'
  | 'number'
  | 'title'
  | 'statusId'
  | 'priority'
  | 'labelIds'
  | 'assignees'
  | 'milestoneId'
  | 'author'
  | 'createdAt'
  | 'updatedAt'
  | 'closedAt'
  | 'deletedAt'
  | 'parentId'
  | 'links'
  | 'fields'
  | 'rank'
> & {
  /** What it was called where it was imported from, if that is not its number: ENG-12, or a number that was taken. */
  key?: string
  commentCount: number
  commenters: PersonId[]
  /** Handles, as `handleOf` writes them. */
  mentions: string[]
  /** The people whose values wait in a conflict. Absent when there is none. */
  conflictAuthors?: PersonId[]
  /** It is a report that nobody has accepted yet. */
  inTriage?: true
  /** What others have done, for the person whose database this is. Absent when they have done nothing. */
  news?: News
  /** It has changes that the server has not confirmed. */
  unsynced?: true
  /** The server has not granted its number yet. */
  provisional?: true
  /** Midnight UTC of the day on which it is due. */
  dueAt?: number
  /** The numbers and ids that its texts refer to with `#`. */
  references?: (number | string)[]
}

export const rankOf = ({ rank, number }: Pick<Summary, 'rank' | 'number'>) => rank ?? number

/** A source's key that has a `#` is for machines, all but the number after it. So is the address that a move leaves. */
export function oldKey({ source, number }: Issue): string | undefined {
  if (!source?.key.includes('#')) return source?.tool === 'Cairn' ? undefined : source?.key
  const old = /#\d+/.exec(source.key)?.[0]
  return old === `#${number}` ? undefined : old
}

export function summarise(issue: Issue, reader?: PersonId): Summary {
  const news = reader && newsFor(issue, reader)
  const key = oldKey(issue)
  const comments = liveComments(issue)
  const texts = [issue.body, ...comments.map((comment) => comment.body)]
  const references = [...new Set(texts.flatMap(referencesIn))]
  return {
    id: issue.id,
    number: issue.number,
    title: issue.title,
    statusId: issue.statusId,
    priority: issue.priority,
    labelIds: issue.labelIds,
    assignees: issue.assignees,
    milestoneId: issue.milestoneId,
    author: issue.author,
    createdAt: issue.createdAt,
    updatedAt: issue.updatedAt,
    closedAt: issue.closedAt,
    deletedAt: issue.deletedAt,
    commentCount: comments.length,
    commenters: [...new Set(comments.map((comment) => comment.author))],
    mentions: [...new Set(texts.flatMap(mentionsIn))],
    ...(key && { key }),
    ...(references.length > 0 && { references }),
    ...(issue.parentId && { parentId: issue.parentId }),
    ...(issue.links?.length && { links: issue.links }),
    ...(issue.fields && { fields: issue.fields }),
    ...(issue.rank !== undefined && { rank: issue.rank }),
    ...(issue.dueOn && { dueAt: Date.parse(issue.dueOn) }),
    ...(issue.report && !issue.report.accepted && { inTriage: true }),
    ...(news && { news }),
    ...(issue.conflicts.length > 0 && { conflictAuthors: issue.conflicts.map((conflict) => conflict.by) }),
  }
}
