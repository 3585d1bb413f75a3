import { pinFormerNumbers } from '#shared/markdown/pin-references.ts'
import { choiceIdsIn, hasChoices } from '#shared/model/custom-field.ts'
import type { Issue } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { type Renumbering, readRenumberings, saveRenumberings } from '../store/renumberings.ts'
import type { LockedStream } from '../sync/locked-stream.ts'
import { type Adoption, adoptCopy, planAdoption } from './adopt-copy.ts'
import { breakLoops } from './break-loops.ts'
import type { GenuineCopy } from './seals.ts'
import { editAsCairn } from './write-healed.ts'

/** Takes back issues of a tracker whose root has been healed. */
export async function adoptIssues(stream: LockedStream, copies: GenuineCopy<Issue>[]) {
  if (copies.length === 0) return
  const tracker = stream.root as Tracker
  await stream.loadIssues(copies.map(({ doc }) => doc.id))
  await stream.loadNumbers(copies.map(({ doc }) => doc.number))

  const planned: { copy: GenuineCopy<Issue>; adoption: Adoption }[] = []
  for (const copy of copies) {
    const adoption = usesOnlyTermsOf(tracker, copy.doc) && (await planAdoption(stream, copy))
    if (adoption) planned.push({ copy, adoption })
    await stream.pause()
  }

  const issues = planned.map(({ copy }) => copy.doc)
  const numbers = assignNumbers(stream, issues)
  await noteRenumbered(
    stream,
    copies,
    (issue) => numbers.get(issue.id) ?? stream.issue(issue.id)?.number ?? issue.number,
  )
  const renumberings = await readRenumberings(stream.transaction, stream.id)

  for (const { copy, adoption } of planned) {
    const doc = withPinnedReferences(tracker, copy.doc, renumberings)
    await adoptCopy(stream, { ...copy, doc: { ...doc, number: numbers.get(doc.id) ?? doc.number } }, adoption)
    await stream.pause()
  }
  await breakLoops(stream, issues)
}

/** Notes which issues will not get their numbers back, ahead of the copies that may refer to them. */
export async function noteDisplaced(stream: LockedStream, copies: GenuineCopy<Issue>[]) {
  if (copies.length === 0) return
  await stream.loadIssues(copies.map(({ doc }) => doc.id))
  await stream.loadNumbers(copies.map(({ doc }) => doc.number))
  await noteRenumbered(
    stream,
    copies,
    ({ id, number }) => stream.issue(id)?.number ?? stream.claimNumber(number),
  )
}

function noteRenumbered(
  stream: LockedStream,
  copies: GenuineCopy<Issue>[],
  numberOf: (issue: Issue) => number,
) {
  const at = Date.now()
  const renumberings = copies.flatMap(({ doc }) =>
    numberOf(doc) === doc.number ? [] : { issueId: doc.id, formerNumber: doc.number, at },
  )
  return saveRenumberings(stream.transaction, stream.id, renumberings)
}

/** False only where the copy of the tracker's settings could not be used. */
function usesOnlyTermsOf({ statuses, labels, milestones, fields, choices }: Tracker, issue: Issue) {
  const isFieldKnown = ([id, value]: [string, string]) => {
    const field = findTerm(fields, id)
    return (
      field && (!hasChoices(field) || choiceIdsIn(value).every((choiceId) => findTerm(choices, choiceId)))
    )
  }
  return Boolean(
    findTerm(statuses, issue.statusId) &&
      (!issue.milestoneId || findTerm(milestones, issue.milestoneId)) &&
      issue.labelIds.every((id) => findTerm(labels, id)) &&
      Object.entries(issue.fields ?? {}).every(isFieldKnown),
  )
}

/** An issue that the server has keeps its number there. Those that find theirs taken come after all the others. */
function assignNumbers(stream: LockedStream, issues: Issue[]): Map<string, number> {
  const numbers = new Map<string, number>()
  const granted = new Set<number>()
  for (const { id, number } of issues) {
    const present = stream.issue(id)?.number
    if (present === undefined && (stream.isNumberTaken(number) || granted.has(number))) continue
    numbers.set(id, present ?? number)
    granted.add(present ?? number)
  }
  let next = Math.max(stream.claimNumber(), ...[...granted].map((number) => number + 1))
  for (const { id } of issues) if (!numbers.has(id)) numbers.set(id, next++)
  return numbers
}

/** In a copy from before an issue was renumbered, its former number means that issue and not the one that took it. */
function withPinnedReferences(tracker: Tracker, issue: Issue, renumberings: Renumbering[]): Issue {
  // Of two issues that have lost the same number, it means the one that lost it first after the copy was made.
  const later = renumberings.filter(({ at }) => issue.updatedAt <= at).toReversed()
  if (later.length === 0) return issue
  const issueIds = new Map(later.map(({ formerNumber, issueId }) => [formerNumber, issueId]))

  // What a reporter writes or reads is plain text, in which a number refers to nothing.
  const description = issue.report ? [] : [{ id: undefined, body: issue.body }]
  const texts = [...description, ...issue.comments.filter(({ reporter }) => !reporter)]
  return texts.reduce((edited, { id: commentId, body }) => {
    const pinned = pinFormerNumbers(body, issueIds)
    return pinned === body ? edited : editAsCairn(tracker, edited, { field: 'body', commentId }, pinned)
  }, issue)
}
