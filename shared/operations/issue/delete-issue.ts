import * as z from 'zod/mini'
import { defineIssueOperation } from '../definition.ts'

export const deleteIssue = defineIssueOperation({
  name: 'issue.delete',
  role: 'editor',
  args: z.strictObject({}),
  apply: (issue, _, { stamp }) =>
    issue.deletedAt
      ? issue
      : {
          ...issue,
          deletedAt: stamp.at,
          history: [...issue.history, { ...stamp, type: 'deleted' as const }],
        },
  describe: () => 'Moved the issue to the trash',
})
