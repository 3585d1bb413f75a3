import * as z from 'zod/mini'
import { defineIssueOperation } from '../definition.ts'

export const restoreIssue = defineIssueOperation({
  name: 'issue.restore',
  role: 'editor',
  args: z.strictObject({}),
  apply(issue, _, { stamp }) {
    if (!issue.deletedAt) return issue
    const { movedTo, ...here } = issue
    return { ...here, deletedAt: null, history: [...issue.history, { ...stamp, type: 'restored' }] }
  },
  describe: () => 'Restored the issue',
})
