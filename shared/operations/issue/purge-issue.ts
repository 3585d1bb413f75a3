import * as z from 'zod/mini'
import type { Issue } from '../../model/issue.ts'
import { defineIssueOperation, type IssueContext } from '../definition.ts'
import { newIssue } from './new-issue.ts'

const tombstone = (number: number, context: IssueContext): Issue => ({
  ...newIssue({ number, title: '' }, context),
  deletedAt: context.stamp.at,
  purged: true,
})

/** It leaves its tombstone even where the issue has not arrived, so that a late copy cannot bring the text back. */
export const purgeIssue = defineIssueOperation({
  name: 'issue.purge',
  role: 'owner',
  args: z.strictObject({ number: z.int().check(z.gte(1)) }),
  create: ({ number }, context) => tombstone(number, context),
  apply: (issue, _, context) =>
    issue.purged ? issue : tombstone(issue.number, { ...context, claimNumber: () => issue.number }),
  describe: () => 'Erased an issue for good',
})
