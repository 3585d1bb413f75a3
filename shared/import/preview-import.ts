import { fold } from '../text/fold.ts'
import { counted } from './counted.ts'
import type { ImportData } from './neutral.ts'
import { type HeldIssues, placeIssues } from './place-issues.ts'

const EXAMPLES = 3

export type ImportPreview = ReturnType<typeof previewImport>

/** What an import would do, small enough to hand to a screen. */
export function previewImport(data: ImportData, trackerId: string, held: HeldIssues) {
  const { format, project, issues, skipped } = data
  const placed = placeIssues(data, trackerId, held)
  const present = placed.filter(({ isNew }) => !isNew).length
  const renumbered = placed.filter(({ issue, number, isNew }) => isNew && number !== issue.number)
  const moves = renumbered
    .toReversed()
    .slice(0, EXAMPLES)
    .map(({ issue, number }) => `#${issue.number} becomes #${number}`)
  const distinct = (terms: { name: string }[]) => new Set(terms.map(({ name }) => fold(name))).size

  const warnings = [
    present > 0 &&
      `This tracker already has ${counted(present, 'issue')} from these files. Only new comments are added to those.`,
    moves.length > 0 &&
      `${counted(renumbered.length, 'issue')} will get a new number, because another issue has the same one: ${moves.join(', ')}${renumbered.length > EXAMPLES ? ', and so on' : ''}.`,
    ...data.warnings,
  ].filter((warning) => warning !== false)

  return {
    format,
    project,
    issues: issues.length,
    open: issues.filter(({ status }) => status !== 'done' && status !== 'cancelled').length,
    comments: issues.reduce((sum, { comments }) => sum + comments.length, 0),
    labels: distinct(issues.flatMap(({ labels }) => labels)),
    milestones: distinct(issues.flatMap(({ milestone }) => milestone ?? [])),
    skipped,
    warnings,
  }
}
