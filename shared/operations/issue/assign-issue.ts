import * as z from 'zod/mini'
import { defineIssueOperation } from '../definition.ts'
import { changeSet } from './change-set.ts'
import { assigneesSchema, requireAssignable } from './new-issue.ts'

export const assignIssue = defineIssueOperation({
  name: 'issue.assign',
  role: 'editor',
  args: z.strictObject({ add: z.optional(assigneesSchema), remove: z.optional(assigneesSchema) }),
  apply(issue, { add = [], remove = [] }, { tracker, stamp }) {
    const people = add.map((person) => requireAssignable(tracker, person))
    const change = changeSet(issue.assignees, people, remove)
    if (!change) return issue
    const { items: assignees, ...entry } = change
    return { ...issue, assignees, history: [...issue.history, { ...stamp, type: 'assigned', ...entry }] }
  },
  describe: () => 'Changed the assignees',
})
