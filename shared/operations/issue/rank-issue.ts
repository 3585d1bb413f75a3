import * as z from 'zod/mini'
import { defineIssueOperation } from '../definition.ts'

/** Board order alone is last-writer-wins (sync rule 7). */
export const rankIssue = defineIssueOperation({
  name: 'issue.rank',
  role: 'editor',
  quiet: true,
  args: z.strictObject({ rank: z.number() }),
  apply: (issue, { rank }) => (issue.rank === rank ? issue : { ...issue, rank }),
  describe: () => 'Reordered the board',
})
