import * as z from 'zod/mini'
import { defineIssueOperation } from '../definition.ts'
import { currentTermId, requireTerm } from '../terms.ts'
import { changeSet } from './change-set.ts'
import { labelIdsSchema } from './new-issue.ts'

export const labelIssue = defineIssueOperation({
  name: 'issue.label',
  role: 'editor',
  args: z.strictObject({ add: z.optional(labelIdsSchema), remove: z.optional(labelIdsSchema) }),
  apply(issue, { add = [], remove = [] }, { tracker: { labels }, stamp }) {
    const change = changeSet(
      issue.labelIds.map((id) => currentTermId(labels, id)),
      add.map((id) => requireTerm(labels, id, 'label').id),
      remove.map((id) => currentTermId(labels, id)),
    )
    if (!change) return issue
    const { items: labelIds, ...entry } = change
    return { ...issue, labelIds, history: [...issue.history, { ...stamp, type: 'labelled', ...entry }] }
  },
  describe: () => 'Changed the labels',
})
