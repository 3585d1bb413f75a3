import * as z from 'zod/mini'
import { readLink } from '../../model/link.ts'
import { defineIssueOperation } from '../definition.ts'
import { Refusal } from '../problem.ts'
import { changeSet } from './change-set.ts'
import { linksSchema } from './new-issue.ts'

export const linkIssue = defineIssueOperation({
  name: 'issue.link',
  role: 'editor',
  args: z.strictObject({ add: z.optional(linksSchema), remove: z.optional(linksSchema) }),
  apply(issue, { add = [], remove = [] }, { stamp }) {
    if (add.some((link) => readLink(link).issueId === issue.id)) {
      throw new Refusal('invalid', 'An issue cannot be linked to itself.')
    }
    const change = changeSet(issue.links ?? [], add, remove)
    if (!change) return issue
    const { items: links, ...entry } = change
    return { ...issue, links, history: [...issue.history, { ...stamp, type: 'linked', ...entry }] }
  },
  describe: () => 'Changed the links',
})
