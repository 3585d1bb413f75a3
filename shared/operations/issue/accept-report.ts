import * as z from 'zod/mini'
import { defineIssueOperation } from '../definition.ts'

/** Takes a report out of triage. To decline one, close it. */
export const acceptReport = defineIssueOperation({
  name: 'issue.accept',
  role: 'editor',
  args: z.strictObject({}),
  apply(issue, _, { stamp }) {
    if (!issue.report || issue.report.accepted) return issue
    return {
      ...issue,
      report: { ...issue.report, accepted: true },
      history: [...issue.history, { ...stamp, type: 'accepted' }],
    }
  },
  describe: () => 'Accepted the report',
})
