import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { customSlot, fieldIdOf, isCustom, type Slot } from '../../model/history.ts'
import { defineIssueOperation } from '../definition.ts'
import { type Change, editSlot } from '../edit-slot.ts'
import { changeOf, SLOT_NAMES, SLOT_SCHEMAS, slotKind } from '../slot.ts'

const args = z.strictObject({
  title: z.optional(changeOf(SLOT_SCHEMAS.title)),
  body: z.optional(changeOf(SLOT_SCHEMAS.body)),
  statusId: z.optional(changeOf(SLOT_SCHEMAS.statusId)),
  priority: z.optional(changeOf(SLOT_SCHEMAS.priority)),
  milestoneId: z.optional(changeOf(SLOT_SCHEMAS.milestoneId)),
  dueOn: z.optional(changeOf(SLOT_SCHEMAS.dueOn)),
  parentId: z.optional(changeOf(SLOT_SCHEMAS.parentId)),
  /** Custom fields, by id. */
  fields: z.optional(z.record(idSchema, changeOf(SLOT_SCHEMAS.custom))),
})

type Args = z.infer<typeof args>

export const changesIn = ({ fields = {}, ...own }: Args): [Slot, Change][] => [
  ...Object.entries(own).flatMap(([field, change]): [Slot, Change][] =>
    change ? [[{ field } as Slot, change]] : [],
  ),
  ...Object.keys(fields)
    .sort()
    .map((id): [Slot, Change] => [{ field: customSlot(id) }, fields[id] as Change]),
]

/** The arguments that change one field, whichever it is. */
export const editOf = ({ field }: Slot, change: Change): Args =>
  isCustom(field) ? { fields: { [fieldIdOf(field)]: change } } : { [field]: change }

export const editIssue = defineIssueOperation({
  name: 'issue.edit',
  role: 'editor',
  args,
  apply: (issue, changes, context) =>
    changesIn(changes).reduce((edited, [slot, change]) => editSlot(edited, slot, change, context), issue),
  describe(changes) {
    const names = new Set(changesIn(changes).map(([slot]) => SLOT_NAMES[slotKind(slot)]))
    return `Changed the ${[...names].join(' and ') || 'issue'}`
  },
  typed: ({ title, body, fields = {} }) =>
    [title, body, ...Object.values(fields)].map((change) => change?.value),
  parents: ({ parentId }) => [parentId?.value],
})
