import { defineIssueOperation } from '../definition.ts'
import { Refusal } from '../problem.ts'
import { newIssue, newIssueSchema } from './new-issue.ts'

export const createIssue = defineIssueOperation({
  name: 'issue.create',
  role: 'editor',
  args: newIssueSchema,
  create: newIssue,
  apply(issue, { title, body = '' }) {
    if (issue.title === title && issue.body === body) return issue
    throw new Refusal('exists', 'This issue is already there, with other text.')
  },
  describe: () => 'Created the issue',
  typed: ({ title, body, fields = {} }) => [title, body, ...Object.values(fields)],
  parents: ({ parentId }) => [parentId],
  introduces: (_, issueId) => [issueId],
})
