import { groupBy } from '../group-by.ts'
import { counted } from './counted.ts'
import type { Format, ImportData, SourceComment, SourceIssue, SourceRecord } from './neutral.ts'

type Joined = Pick<ImportData, 'project' | 'issues' | 'skipped' | 'warnings'>

/** Puts comments on their issues and keeps the latest of each repeat, whatever the order of the records. */
export function joinRecords(
  records: SourceRecord[],
  { looseKey = (key) => key, withoutComments }: Format,
): Joined {
  const skipped = new Map<string, number>()
  const skip = (reason: string, count = 1) =>
    count > 0 && skipped.set(reason, (skipped.get(reason) ?? 0) + count)

  const others = new Map(
    records.flatMap((record) => (record.type === 'other' ? [[record.key, record.noun]] : [])),
  )
  for (const noun of others.values()) skip(`${noun}s`)

  const read = records.flatMap((record) => (record.type === 'issue' ? record.issue : []))
  const copies = groupBy(read, ({ key }) => key)
  const comments = new Map(
    [...copies].map(([key, issues]) => [key, issues.flatMap((issue) => issue.comments)]),
  )
  const byLooseKey = groupBy([...copies.keys(), ...others.keys()], looseKey)
  const names = new Map(
    records.flatMap((record) => (record.type === 'person' ? [[record.login, record.name]] : [])),
  )
  const descriptions = new Map<string, string>()
  let moved = 0

  for (const record of records) {
    if (record.type !== 'comment') continue
    const [only, rival] = byLooseKey.get(looseKey(record.issueKey)) ?? []
    const key = only && !rival ? only : record.issueKey
    const home = comments.get(key)
    if (!home)
      skip(others.has(key) ? `comments on ${others.get(key)}s` : 'comments whose issue is not in these files')
    else if (key !== record.issueKey) moved++
    const { comment, isDescription } = record
    const author = names.get(comment.author ?? '')
    if (isDescription) descriptions.set(key, comment.body)
    else home?.push(author ? { ...comment, author } : comment)
  }

  const issues = [...copies].map(([key, sameIssue]): SourceIssue => {
    const all = comments.get(key) ?? []
    const distinct = [...groupBy(all, (comment) => comment.key).values()].map((same) =>
      latest(same, writtenAt),
    )
    skip('repeated comments', all.length - distinct.length)
    const issue = latest(sameIssue, ({ updatedAt = 0 }) => updatedAt)
    const description = descriptions.get(key)
    if (all.length === 0 && !description) return issue
    const body =
      description && !unescaped(issue.body).startsWith(unescaped(description))
        ? `${description}\n\n${issue.body}`.trimEnd()
        : issue.body
    return { ...issue, body, comments: distinct.sort((a, b) => (a.createdAt ?? 0) - (b.createdAt ?? 0)) }
  })
  const otherRecords = records.filter(({ type }) => type === 'other').length
  skip('repeated entries', read.length - issues.length + otherRecords - others.size)

  const [project] =
    [...groupBy(issues, (issue) => issue.project)].sort(([, a], [, b]) => b.length - a.length)[0] ?? []
  return {
    project,
    issues,
    skipped: Array.from(skipped, ([reason, count]) => ({ reason, count })),
    warnings: [
      ...(withoutComments && !records.some(({ type }) => type === 'comment') ? [withoutComments] : []),
      ...warningsFor(issues, moved),
    ],
  }
}

/** One copy of a description may have been escaped as plain text, and the other not. */
const unescaped = (text: string) => text.replace(/[\\\s]/g, '')

const writtenAt = ({ editedAt, createdAt }: SourceComment) => editedAt ?? createdAt ?? 0

const latest = <T>(copies: T[], timeOf: (copy: T) => number) =>
  copies.reduce((best, copy) => (timeOf(copy) > timeOf(best) ? copy : best))

function warningsFor(issues: SourceIssue[], moved: number): string[] {
  const absent = issues.reduce(
    (sum, { commentCount = 0, comments }) => sum + Math.max(0, commentCount - comments.length),
    0,
  )
  const advice = issues.some(({ comments }) => comments.length > 0)
    ? ''
    : ' To keep them, add a file of comments.'
  const undated = issues.filter(({ createdAt }) => createdAt === undefined).length
  return [
    absent > 0 && `The files lack ${counted(absent, 'comment')} that these issues say they have.${advice}`,
    moved > 0 &&
      `${counted(moved, 'comment')} named another owner’s project, and will be matched by project name and number.`,
    undated > 0 &&
      `${counted(undated, 'issue')} without a date of creation will be dated by the last change, or else today.`,
  ].filter((warning) => warning !== false)
}
