import { fold } from '../text/fold.ts'
import { counted } from './counted.ts'
import { closes, mappedStatuses } from './map-statuses.ts'
import { matchHeld } from './match-held.ts'
import type { ImportData, SourceIssue } from './neutral.ts'
import { type HeldIssues, placeIssues } from './place-issues.ts'

const EXAMPLES = 3
const ROWS = 10
const EXCERPT_CHARS = 300

export type ImportPreview = ReturnType<typeof previewImport>

/** Such as ENG-12, owner/name#12 or #12. */
function oldNameOf({ key, traits, number, project = '' }: SourceIssue) {
  const name = traits?.name ?? key
  return !name.includes('#') && name.endsWith(String(number)) ? name : `${project}#${number}`
}

/** What an import would do, small enough to hand to a screen. */
export function previewImport(data: ImportData, trackerId: string, held: HeldIssues) {
  const { tool: _, archive: _archive, issues, fields, ...found } = data
  const idOf = matchHeld(data, trackerId, held)
  const placed = placeIssues(data, trackerId, held, idOf)
  const present = placed.filter(({ isNew }) => !isNew).length
  const renumbered = placed.filter(
    ({ issue, number, isNew }) => isNew && number !== issue.number && !issue.unnumbered,
  )
  const moves = renumbered
    .toReversed()
    .slice(0, EXAMPLES)
    .map(({ issue, number }) => `${oldNameOf(issue)} becomes #${number}`)
  const distinct = (terms: { name: string }[]) => new Set(terms.map(({ name }) => fold(name))).size

  const isAbsent = (key?: string) => key !== undefined && !idOf(key)
  const loose = issues.filter(
    ({ parentKey, links }) => isAbsent(parentKey) || links?.some(({ key }) => isAbsent(key)),
  )

  const statusOf = mappedStatuses(data)
  const first = new Set(issues.slice(0, ROWS))
  const numbers = new Map(placed.flatMap(({ issue, number }) => (first.has(issue) ? [[issue, number]] : [])))
  const rows = [...first].map((issue) => ({
    number: numbers.get(issue) ?? issue.number,
    /** Such as ENG-12. */
    key: issue.key.includes('#') ? undefined : issue.key,
    title: issue.title,
    excerpt: issue.body.slice(0, EXCERPT_CHARS),
    status: statusOf(issue),
    priority: issue.priority ?? 'none',
    labels: issue.labels,
    assignees: issue.assignees,
    milestone: issue.milestone?.name,
    dueOn: issue.dueOn,
    author: issue.author,
    createdAt: issue.createdAt,
    comments: issue.comments.length,
    fields: Array.from(issue.fields ?? [], ([name, values]) => ({ name, value: values.join(', ') })),
  }))

  const warnings = [
    present > 0 &&
      `This tracker already has ${counted(present, 'issue')} from these files. Only new comments are added to those.`,
    moves.length > 0 &&
      `${counted(renumbered.length, 'issue')} will get a new number, because another issue has the same one: ${moves.join(', ')}${renumbered.length > EXAMPLES ? ', and so on' : ''}.`,
    loose.length > 0 &&
      `${counted(loose.length, 'issue')} will lack a parent or a link, because the other issue is not in these files.`,
    ...data.warnings,
  ].filter((warning) => warning !== false)

  return {
    ...found,
    rows,
    issues: issues.length,
    /** How many of them the tracker already has. */
    present,
    fields: fields.length,
    open: issues.filter((issue) => !closes(statusOf(issue).category)).length,
    comments: issues.reduce((sum, { comments }) => sum + comments.length, 0),
    labels: distinct(issues.flatMap(({ labels }) => labels)),
    milestones: distinct(issues.flatMap(({ milestone }) => milestone ?? [])),
    warnings,
  }
}
