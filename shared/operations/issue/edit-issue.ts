import * as z from 'zod/mini'
import { defineIssueOperation } from '../definition.ts'
import { editSlot } from '../edit-slot.ts'
import { changeOf, SLOT_NAMES, SLOT_SCHEMAS } from '../slot.ts'

const FIELDS = Object.keys(SLOT_NAMES) as (keyof typeof SLOT_NAMES)[]

export const editIssue = defineIssueOperation({
  name: 'issue.edit',
  role: 'editor',
  args: z.strictObject({
    title: z.optional(changeOf(SLOT_SCHEMAS.title)),
    body: z.optional(changeOf(SLOT_SCHEMAS.body)),
    statusId: z.optional(changeOf(SLOT_SCHEMAS.statusId)),
    priority: z.optional(changeOf(SLOT_SCHEMAS.priority)),
    milestoneId: z.optional(changeOf(SLOT_SCHEMAS.milestoneId)),
    dueOn: z.optional(changeOf(SLOT_SCHEMAS.dueOn)),
  }),
  apply: (issue, changes, context) =>
    FIELDS.reduce((edited, field) => {
      const change = changes[field]
      return change ? editSlot(edited, { field }, change, context) : edited
    }, issue),
  describe(changes) {
    const names = FIELDS.filter((field) => changes[field]).map((field) => SLOT_NAMES[field])
    return `Changed the ${names.join(' and ') || 'issue'}`
  },
  typed: ({ title, body }) => [title?.value, body?.value],
})
