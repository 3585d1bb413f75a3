import { choiceIdsIn, choicesValue } from '../model/custom-field.ts'
import { isId } from '../model/fields.ts'
import {
  customSlot,
  fieldIdOf,
  type HistoryEntry,
  isCustom,
  type Slot,
  type SlotValue,
} from '../model/history.ts'
import type { Issue } from '../model/issue.ts'
import type { PersonId } from '../model/person.ts'
import type { ArgsOf } from '../operations/intent.ts'

/** What terms and people are called where an issue is going. */
export type Renaming = { termId(id: string): string; personId(id: PersonId): PersonId }

/** All of an issue, as `issue.import` takes it. */
export function importArgs(issue: Issue, { termId, personId }: Renaming): ArgsOf<'issue.import'> {
  const slot = <Field extends Slot['field']>(field: Field) =>
    (isCustom(field) ? customSlot(termId(fieldIdOf(field))) : field) as Field

  function value({ field }: Slot, text: SlotValue): SlotValue {
    if (text === null) return null
    if (field === 'statusId' || field === 'milestoneId') return termId(text)
    const ids = isCustom(field) ? choiceIdsIn(text) : []
    return ids.every(isId) && ids.some((id) => termId(id) !== id) ? choicesValue(ids.map(termId)) : text
  }

  function entry(original: HistoryEntry): HistoryEntry {
    const copied = { ...original, by: personId(original.by) }
    if (copied.type === 'changed')
      return {
        ...copied,
        field: slot(copied.field),
        from: value(copied, copied.from),
        to: value(copied, copied.to),
      }
    if (copied.type === 'set-aside') {
      const author = personId(copied.author)
      return { ...copied, field: slot(copied.field), value: value(copied, copied.value), author }
    }
    if (copied.type !== 'labelled' && copied.type !== 'assigned') return copied
    const item = copied.type === 'labelled' ? termId : personId
    return { ...copied, added: copied.added.map(item), removed: copied.removed.map(item) }
  }

  const { number, title, body, priority, createdAt, updatedAt, closedAt, deletedAt } = issue
  const { dueOn, report, parentId, links, fields, attachments, rank, movedTo } = issue
  return {
    ...{ number, title, body, priority, createdAt, updatedAt, closedAt, deletedAt },
    source: issue.source ?? { tool: 'Cairn', key: `#${number}` },
    ...{ dueOn, report, parentId, links, attachments, rank, movedTo },
    statusId: termId(issue.statusId),
    labelIds: issue.labelIds.map(termId),
    milestoneId: issue.milestoneId && termId(issue.milestoneId),
    fields:
      fields &&
      Object.fromEntries(
        Object.entries(fields).map(([id, text]) => [
          termId(id),
          value({ field: customSlot(id) }, text) ?? '',
        ]),
      ),
    author: personId(issue.author),
    assignees: issue.assignees.map(personId),
    comments: issue.comments.map((comment) => ({ ...comment, author: personId(comment.author) })),
    history: issue.history.map(entry),
    conflicts: issue.conflicts.map((conflict) => ({
      ...conflict,
      field: slot(conflict.field),
      by: personId(conflict.by),
      base: value(conflict, conflict.base),
      value: value(conflict, conflict.value),
    })),
  }
}
