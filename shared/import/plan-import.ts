import type { Comment } from '../model/issue.ts'
import { namedPerson } from '../model/person.ts'
import { statusFor, type Tracker } from '../model/tracker.ts'
import type { ArgsOf, Intent } from '../operations/intent.ts'
import { deriveId } from './derive-id.ts'
import type { ImportData } from './neutral.ts'
import { type HeldIssues, type PlacedIssue, placeIssues } from './place-issues.ts'
import { planTerms } from './plan-terms.ts'

/** Intents to commit together, and how many of the file's issues are complete once they are. */
export type ImportBatch = { intents: Intent[]; done: number }

const GREY = '#8a8f98'
/** What a comment's id, author and dates add to its text. */
const COMMENT_OVERHEAD_CHARS = 200
/** One longest text can exceed this alone. Even at six bytes a character, that is under half of a push. */
const OPERATION_CHARS = 250_000
const BATCH_CHARS = 2_000_000
const BATCH_OPERATIONS = 500

const personOf = (name: string | undefined) => namedPerson(name ?? 'Unknown')
const sizeOf = ({ body }: Comment) => body.length + COMMENT_OVERHEAD_CHARS

/** Settings first, then issues from the newest. What the tracker holds is left out, so a second run resumes. */
export function* planImport(
  data: ImportData,
  tracker: Tracker,
  held: HeldIssues,
  now: number,
): Generator<ImportBatch> {
  const trackerId = tracker.id
  const placed = placeIssues(data, trackerId, held)
  const fresh = placed.filter(({ isNew }) => isNew)
  const labels = planTerms(
    `${trackerId} label`,
    tracker.labels,
    fresh.flatMap(({ issue }) => issue.labels),
  )
  const milestones = planTerms(
    `${trackerId} milestone`,
    tracker.milestones,
    fresh.flatMap(({ issue }) => issue.milestone ?? []),
  )
  const upTo = fresh.reduce((highest, { number }) => Math.max(highest, number), 0)

  let intents: Intent[] = [
    ...labels.missing.map(
      (label): Intent => ({
        name: 'label.create',
        trackerId,
        args: { ...label, color: label.color ?? GREY },
      }),
    ),
    ...milestones.missing.map((args): Intent => ({ name: 'milestone.create', trackerId, args })),
  ]
  if (upTo > tracker.reservedNumber)
    intents.unshift({ name: 'tracker.reserve-numbers', trackerId, args: { upTo } })

  function argsFor({ issue, id, number, isNew }: PlacedIssue): ArgsOf<'issue.import'>[] {
    const { title, key, url, updatedAt, createdAt = updatedAt ?? now } = issue
    const identity = {
      number,
      title,
      source: { tool: data.tool, key, url },
      author: personOf(issue.author),
      createdAt,
      updatedAt,
    }
    if (held.get(id)?.purged) return []
    const present = new Set(held.get(id)?.commentIds)
    const comments = commentsOf(issue, id, createdAt).filter((comment) => !present.has(comment.id))

    const [first = [], ...more] = inGroups(comments, isNew ? issue.body.length : 0)
    const further = more.map((group) => ({ ...identity, comments: group }))
    if (!isNew) return comments.length > 0 ? [{ ...identity, comments: first }, ...further] : []
    const whole = {
      ...identity,
      body: issue.body,
      statusId: statusFor(tracker, issue.status).id,
      labelIds: issue.labels.map(labels.idOf),
      assignees: issue.assignees.map(namedPerson),
      milestoneId: issue.milestone && milestones.idOf(issue.milestone),
      closedAt: issue.closedAt,
      comments: first,
    }
    return [whole, ...further]
  }

  let chars = 0
  for (const [index, each] of placed.entries()) {
    for (const args of argsFor(each)) {
      if (chars >= BATCH_CHARS || intents.length >= BATCH_OPERATIONS) {
        yield { intents, done: index }
        intents = []
        chars = 0
      }
      intents.push({ name: 'issue.import', trackerId, issueId: each.id, args })
      chars += args.comments.reduce((sum, comment) => sum + sizeOf(comment), args.body?.length ?? 0)
    }
  }
  if (intents.length > 0) yield { intents, done: placed.length }
}

const commentsOf = (issue: PlacedIssue['issue'], issueId: string, issueCreatedAt: number): Comment[] =>
  issue.comments.map(({ key, author, body, createdAt = issueCreatedAt, editedAt }) => ({
    id: deriveId(issueId, key),
    author: personOf(author),
    body,
    createdAt,
    editedAt,
  }))

/** Each group fills one operation. The first shares its operation with `usedChars` of other text. */
function inGroups(comments: Comment[], usedChars: number): Comment[][] {
  const groups: Comment[][] = [[]]
  let chars = usedChars
  for (const comment of comments) {
    if (chars > 0 && chars + sizeOf(comment) > OPERATION_CHARS) {
      groups.push([])
      chars = 0
    }
    groups.at(-1)?.push(comment)
    chars += sizeOf(comment)
  }
  return groups
}
