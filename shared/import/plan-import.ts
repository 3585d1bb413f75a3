import { planArchive } from '../archive/plan-archive.ts'
import type { Comment } from '../model/issue.ts'
import { toLink } from '../model/link.ts'
import { namedPerson, type PersonId } from '../model/person.ts'
import type { Tracker } from '../model/tracker.ts'
import type { ArgsOf, Intent } from '../operations/intent.ts'
import { BATCH_CHARS, BATCH_OPERATIONS, OPERATION_CHARS } from './batch-limits.ts'
import { deriveId } from './derive-id.ts'
import { ImportError } from './import-error.ts'
import { matchHeld } from './match-held.ts'
import type { ImportData } from './neutral.ts'
import { type HeldIssues, type PlacedIssue, placeIssues } from './place-issues.ts'
import { planSettings } from './plan-settings.ts'

/** Intents to commit together, and how many of the file's issues are complete once they are. */
export type ImportBatch = { intents: Intent[]; done: number }

/** What a comment's id, author and dates add to its text. */
const COMMENT_OVERHEAD_CHARS = 200

const sizeOf = ({ body }: Comment) => body.length + COMMENT_OVERHEAD_CHARS

/** Settings first, then issues from the newest. What the tracker holds is left out, so a second run resumes. */
export function* planImport(
  data: ImportData,
  tracker: Tracker,
  held: HeldIssues,
  now: number,
): Generator<ImportBatch> {
  if (data.questions[0]) throw new ImportError(data.questions[0].message)
  if (data.overLimit) throw new ImportError(data.overLimit)
  if (data.archive) return yield* planArchive(data.archive, data, tracker, held)
  const trackerId = tracker.id
  const idOf = matchHeld(data, trackerId, held)
  const placed = placeIssues(data, trackerId, held, idOf)
  const fresh = placed.filter(({ isNew }) => isNew)
  const settings = planSettings(data, fresh, tracker)
  const members = new Map(data.people.map(({ name, memberId }) => [name, memberId]))
  const personOf = (name = 'Unknown') => members.get(name) ?? namedPerson(name)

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
    const comments = commentsOf(issue, id, createdAt, personOf).filter((comment) => !present.has(comment.id))

    const [first = [], ...more] = inGroups(comments, isNew ? issue.body.length : 0)
    const further = more.map((group) => ({ ...identity, comments: group }))
    if (!isNew) return comments.length > 0 ? [{ ...identity, comments: first }, ...further] : []
    const whole = {
      ...identity,
      body: issue.body,
      ...settings.termsOf(issue),
      priority: issue.priority,
      assignees: issue.assignees.map((name) => personOf(name)),
      dueOn: issue.dueOn,
      parentId: issue.parentKey && idOf(issue.parentKey),
      links: issue.links?.flatMap(({ type, key }) => {
        const otherId = idOf(key)
        return otherId ? toLink(type, otherId) : []
      }),
      closedAt: issue.closedAt,
      comments: first,
    }
    return [whole, ...further]
  }

  let { intents } = settings
  for (; intents.length > BATCH_OPERATIONS; intents = intents.slice(BATCH_OPERATIONS)) {
    yield { intents: intents.slice(0, BATCH_OPERATIONS), done: 0 }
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

const commentsOf = (
  issue: PlacedIssue['issue'],
  issueId: string,
  issueCreatedAt: number,
  personOf: (name?: string) => PersonId,
): Comment[] =>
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
