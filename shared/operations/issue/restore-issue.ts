import * as z from 'zod/mini'
import { defineIssueOperation } from '../definition.ts'

export const restoreIssue = defineIssueOperation({
  name: 'issue.restore',
  role: 'editor',
  args: z.strictObject({}),
  apply: (issue, _, { stamp }) =>
    issue.deletedAt
      ? { ...issue, deletedAt: null, history: [...issue.history, { ...stamp, type: 'restored' as const }] }
      : issue,
  describe: () => 'Restored the issue',
})
