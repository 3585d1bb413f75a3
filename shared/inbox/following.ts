import { handlesOf, type PersonId, roleOf } from '../model/person.ts'
import type { Personal } from '../model/personal.ts'
import type { Summary } from '../model/summary.ts'
import type { Tracker } from '../model/tracker.ts'
import type { Intent } from '../operations/intent.ts'

/** Keeps one operation far below the size of a push, however much is marked at once. */
const ISSUES_PER_OPERATION = 5000

export type Reader = { id: PersonId; handles: string[]; isOwner: boolean }

/** Why someone follows an issue. Where several hold, the first of these is given. */
export type Reason = 'assigned' | 'mentioned' | 'author' | 'commented' | 'triage' | 'chosen'

export const readerIn = (tracker: Tracker, id: PersonId): Reader => ({
  id,
  handles: handlesOf(tracker.members, id),
  isOwner: roleOf(tracker.members, id) === 'owner',
})

export const isAmong = (mentions: readonly string[] | undefined, { handles }: Reader) =>
  mentions?.some((handle) => handles.includes(handle)) ?? false

/** Looking up 100,000 ids in an object takes several times as long as in a map. */
const knownChoices = new WeakMap<object, Map<string, string>>()

/** Null if they do not follow it. */
export function reasonToFollow(issue: Summary, reader: Reader, { follows }: Personal): Reason | null {
  const choices = knownChoices.get(follows) ?? new Map(Object.entries(follows))
  if (!knownChoices.has(follows)) knownChoices.set(follows, choices)
  const choice = choices.get(issue.id)
  if (choice === 'mute') return null
  if (issue.assignees.includes(reader.id)) return 'assigned'
  if (isAmong(issue.mentions, reader)) return 'mentioned'
  if (issue.author === reader.id) return 'author'
  if (issue.commenters.includes(reader.id)) return 'commented'
  if (issue.inTriage && reader.isOwner) return 'triage'
  return choice === 'follow' ? 'chosen' : null
}

export function unreadDeeds({ id, news }: Summary, { read }: Personal) {
  const seen = read[id] ?? 0
  if (!news || news.count <= seen) return 0
  const continued = news.continued?.filter((place) => place > seen).length ?? 0
  // A deed that arrives late can sort before the mark, and must still show.
  return Math.max(1, news.count - seen - continued)
}

/** Nothing, if all of them have been read. */
export function markingRead(issues: readonly Summary[], personal: Personal): Intent[] {
  const counts = issues
    .filter((issue) => unreadDeeds(issue, personal) > 0)
    .map(({ id, news }) => [id, news?.count ?? 0] as const)
  const intents: Intent[] = []
  while (counts.length > 0) {
    const some = counts.splice(0, ISSUES_PER_OPERATION)
    intents.push({ name: 'personal.read', args: { counts: Object.fromEntries(some) } })
  }
  return intents
}

export const choosing = ({ id }: Summary, choice: 'follow' | 'mute'): Intent => ({
  name: 'personal.follow',
  args: { issueId: id, choice },
})

/** What happened before counts as read. */
export const startingToFollow = (issue: Summary, personal: Personal): Intent[] => [
  ...markingRead([issue], personal),
  choosing(issue, 'follow'),
]
