import { customSlot, SHORT_FIELDS, type Slot, type SlotValue } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { shownTerms } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { editOf } from '#shared/operations/issue/edit-issue.ts'
import { storedValue } from '#shared/operations/slot.ts'
import type { IssueValues } from './resolve-names.ts'

type Bases = Partial<Record<Slot['field'], string>>

/** What takes an issue to the wanted values. A value with no base of its own starts from the current one. */
export function editIntents(
  tracker: Tracker,
  issue: Issue,
  wanted: IssueValues,
  bases: Bases = {},
): Intent[] {
  const on = { trackerId: tracker.id, issueId: issue.id }
  const slots: [Slot['field'], SlotValue | undefined][] = [
    ...[...SHORT_FIELDS, 'body' as const].map((field): [Slot['field'], SlotValue | undefined] => [
      field,
      wanted[field],
    ]),
    ...Object.entries(wanted.fields).map(([id, value]): [Slot['field'], SlotValue] => [
      customSlot(id),
      value,
    ]),
  ]
  const edits = slots.flatMap(([field, value]): Intent | [] => {
    const base = bases[field] ?? storedValue(issue, { field })
    return value === undefined || value === base
      ? []
      : { name: 'issue.edit', ...on, args: editOf({ field }, { base, value }) }
  })

  const labelIds = shownTerms(tracker.labels, issue.labelIds).map(({ id }) => id)
  const sets = [
    ['issue.label', labelIds, wanted.labelIds],
    ['issue.assign', issue.assignees, wanted.assignees],
  ] as const
  return edits.concat(
    sets.flatMap(([name, held, add]): Intent | [] =>
      add ? { name, ...on, args: { add, remove: held.filter((item) => !add.includes(item)) } } : [],
    ),
  )
}
