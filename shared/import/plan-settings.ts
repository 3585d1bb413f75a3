import { COLORS } from '../model/colors.ts'
import { choicesOf, choicesValue, hasChoices } from '../model/custom-field.ts'
import { findTerm } from '../model/term.ts'
import { defaultStatuses, GREY, type StatusCategory, type Tracker } from '../model/tracker.ts'
import type { ArgsOf, Intent } from '../operations/intent.ts'
import { mappedStatuses } from './map-statuses.ts'
import type { ImportData, SourceField, SourceIssue } from './neutral.ts'
import type { PlacedIssue } from './place-issues.ts'
import { planTerms } from './plan-terms.ts'

const { Blue, Green, Yellow, Red, Purple, Cyan, Pink } = COLORS
const IN_TURN = [Blue, Green, Yellow, Red, Purple, Cyan, Pink]
const colorAt = (index: number) => IN_TURN[index % IN_TURN.length] ?? GREY
const colorOf = (category: StatusCategory) =>
  defaultStatuses(() => '').find((status) => status.category === category)?.color ?? GREY

/** The statuses, labels, milestones and fields that new issues need, and each issue's ids for them. */
export function planSettings(data: ImportData, fresh: PlacedIssue[], tracker: Tracker) {
  const trackerId = tracker.id
  const issues = fresh.map(({ issue }) => issue)
  const statusOf = mappedStatuses(data)
  const used = new Set(issues.map(statusOf))
  const wanted = data.statuses.map(({ mapping }) => mapping).filter((mapping) => used.has(mapping))
  const statuses = planTerms(`${trackerId} status`, tracker.statuses, wanted)
  const labels = planTerms(
    `${trackerId} label`,
    tracker.labels,
    issues.flatMap(({ labels }) => labels),
  )
  const milestones = planTerms(
    `${trackerId} milestone`,
    tracker.milestones,
    issues.flatMap(({ milestone }) => milestone ?? []),
  )
  const fields = data.fields.flatMap((field) => planField(field, issues, tracker) ?? [])
  const upTo = fresh.reduce((highest, { number }) => Math.max(highest, number), 0)

  const intent = <Name extends Intent['name']>(name: Name, args: ArgsOf<Name>) =>
    ({ name, trackerId, args }) as Intent
  const intents = [
    ...(upTo > tracker.reservedNumber ? [intent('tracker.reserve-numbers', { upTo })] : []),
    ...statuses.missing.map((status) =>
      intent('status.create', { ...status, color: colorOf(status.category) }),
    ),
    ...labels.missing.map((label, index) =>
      intent('label.create', { ...label, color: label.color ?? colorAt(index) }),
    ),
    ...milestones.missing.map((milestone) => intent('milestone.create', milestone)),
    ...fields.flatMap(({ missing, choices, id: fieldId }) => [
      ...missing.map((field) => intent('field.create', field)),
      ...choices.map((choice, index) =>
        intent('choice.create', { ...choice, fieldId, color: colorAt(index) }),
      ),
    ]),
  ]

  const termsOf = (issue: SourceIssue) => ({
    statusId: statuses.idOf(statusOf(issue)),
    labelIds: issue.labels.map(labels.idOf),
    milestoneId: issue.milestone && milestones.idOf(issue.milestone),
    fields: issue.fields && Object.fromEntries(fields.map(({ id, valueIn }) => [id, valueIn(issue)])),
  })
  return { intents, termsOf }
}

function planField(field: SourceField, issues: SourceIssue[], tracker: Tracker) {
  const valuesIn = (issue: SourceIssue) => issue.fields?.get(field.name) ?? []
  const values = new Set(issues.flatMap(valuesIn))
  if (values.size === 0) return undefined

  const sameType = tracker.fields.filter(({ type }) => type === field.type)
  const { idOf, missing } = planTerms(`${tracker.id} ${field.type} field`, sameType, [field])
  const id = idOf(field)
  const present = findTerm(tracker.fields, id)
  const names = hasChoices({ ...field, id }) ? Array.from(values, (name) => ({ name })) : []
  const choices = planTerms(`${id} choice`, present ? choicesOf(tracker, present) : [], names)

  const valueIn = (issue: SourceIssue) =>
    (names.length > 0
      ? choicesValue(valuesIn(issue).map((name) => choices.idOf({ name })))
      : valuesIn(issue)[0]) ?? ''
  return { id, missing, choices: choices.missing, valueIn }
}
